import type { Core } from '@shiftadd/golden';
import { allBoards, type Identity, startVirtualBoard, type VirtualBoardOptions } from '@shiftadd/rtl';
import { type Link, NoAnswerError } from '../link/link.ts';
import type { Faults } from '../transport/faults.ts';
import { openSerial } from '../transport/serial.ts';
import type { PortError } from '../transport/serial-errors.ts';
import { isTcpAddress, openTcp } from '../transport/tcp.ts';
import { VirtualTransport } from '../transport/virtual.ts';
import { Device, type Expectations, identify } from './device.ts';

export interface VirtualOptions extends VirtualBoardOptions {
  readonly faults?: Faults;
  /** Of the faults. */
  readonly seed?: number;
}

export interface PortOptions extends Expectations {
  /** The rates to try, in order. Without them, those of every listed board. */
  readonly bauds?: readonly number[];
}

export async function openVirtual(core: Core, options: VirtualOptions = {}): Promise<Device> {
  return Device.open(new VirtualTransport(await startVirtualBoard(core, options), options.faults, options.seed), {
    core,
  });
}

function knownBauds(): number[] {
  return [...new Set(allBoards().flatMap(({ link }) => link.bauds))].sort((first, second) => second - first);
}

/** Finds the baud rate at which the board on a port answers. The caller closes the link's transport. */
export async function identifyPort(
  port: string,
  bauds: readonly number[] = knownBauds(),
): Promise<{ link: Link; identity: Identity }> {
  const failures: unknown[] = [];
  const rates = isTcpAddress(port) ? [Math.min(...bauds)] : bauds;
  for (const baud of rates) {
    const transport = await (isTcpAddress(port) ? openTcp : openSerial)(port, baud).catch((error: PortError) => {
      // A bridge may refuse a rate that it cannot make.
      if (error.reason !== 'other') throw error;
      failures.push(error);
    });
    if (!transport) continue;
    try {
      return await identify(transport, rates.length);
    } catch (error) {
      await transport.close();
      if (!(error instanceof NoAnswerError)) throw error;
      failures.push(error);
    }
  }
  const silences = failures.filter((failure) => failure instanceof NoAnswerError);
  throw silences.find(({ heard }) => heard !== 'nothing') ?? silences[0] ?? failures[0];
}

/** Opens the board on a serial port or at `tcp://host:port`. */
export async function openPort(port: string, options: PortOptions = {}): Promise<Device> {
  const { link, identity } = await identifyPort(port, options.bauds);
  try {
    return new Device(link, identity, options);
  } catch (error) {
    await link.transport.close();
    throw error;
  }
}
