import { once } from 'node:events';
import { connect } from 'node:net';
import { LinkError, quoted, UsageError } from '@shiftadd/golden';
import { PortError } from './serial-errors.ts';
import { StreamTransport } from './stream.ts';
import type { Transport } from './transport.ts';

const CONNECT_DEADLINE_MS = 3000;
const LATENCY_MS = 250;

export function isTcpAddress(port: string): boolean {
  return /^tcp:/i.test(port);
}

/** A serial port behind a raw TCP server such as ser2net, which sets the baud rate. `baud` only sizes the time-outs. */
export async function openTcp(address: string, baud: number): Promise<Transport> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url?.hostname || !url.port)
    throw new UsageError(`${quoted(address)} is not an address.`, 'Write it like tcp://lab-pc:2000.');
  const socket = connect({ host: url.hostname.replace(/^\[|\]$/g, ''), port: Number(url.port), noDelay: true });
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_DEADLINE_MS) });
  } catch (error) {
    socket.destroy();
    const { name, code } = error as NodeJS.ErrnoException;
    throw new PortError(
      'missing',
      `Cannot connect to ${address} (${name === 'AbortError' ? 'no answer' : code}).`,
      'Check that ser2net listens there, in raw mode.',
    );
  }
  return new StreamTransport(socket, {
    name: address,
    baud,
    latencyMs: LATENCY_MS,
    gone: new LinkError(
      `${address} closed the connection.`,
      'The board there was probably unplugged, or another client has its port.',
    ),
    close: async (): Promise<void> => void socket.destroy(),
  });
}
