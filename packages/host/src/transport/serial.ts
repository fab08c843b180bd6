import { setTimeout as sleep } from 'node:timers/promises';
import { LinkError } from '@shiftadd/golden';
import { explainOpenFailure } from './serial-errors.ts';
import { StreamTransport } from './stream.ts';
import type { Transport } from './transport.ts';

/** A USB bridge holds a part-filled packet for 16 ms by default; the rest is for the host's scheduler. */
const LATENCY_MS = 80;
const CLOSE_DEADLINE_MS = 500;
const BUSY_RETRIES = 20;
const BUSY_RETRY_MS = 100;

export async function openSerial(path: string, baud: number): Promise<Transport> {
  // Loaded on demand, so that a machine without the native binding still has the virtual board.
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path, baudRate: baud, autoOpen: false });
  for (let retries = 0; ; retries++) {
    const failure = await new Promise<Error | null>((resolve) => port.open(resolve));
    if (!failure) break;
    const error = explainOpenFailure(path, failure.message);
    // The lock of a port that was just closed lasts until the last read on it has returned.
    if (error.reason !== 'busy' || retries === BUSY_RETRIES) throw error;
    await sleep(BUSY_RETRY_MS);
  }

  const transport = new StreamTransport(port, {
    name: path,
    baud,
    latencyMs: LATENCY_MS,
    gone: new LinkError(
      `${path} went away: the board was probably unplugged.`,
      'Plug it in again, flash it if it lost power, and retry.',
    ),
    async close(): Promise<void> {
      if (!port.isOpen) return;
      // Unsent bytes would make the close wait for a bridge that may be dead.
      const closed = new Promise<void>((resolve) =>
        port.flush(() => (port.isOpen ? port.close(() => resolve()) : resolve())),
      );
      await Promise.race([closed, sleep(CLOSE_DEADLINE_MS, undefined, { ref: false })]);
    },
  });
  // DAPLink sends nothing without DTR, and low latency cuts an FTDI's 16 ms to 1. Neither works everywhere.
  const lines = { dtr: true, rts: true, lowLatency: process.platform === 'linux' };
  await new Promise((resolve) => port.set(lines, resolve));
  return transport;
}
