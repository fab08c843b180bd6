import { setTimeout as sleep } from 'node:timers/promises';
import { LinkError, UsageError } from '@shiftadd/golden';
import { allBoards, type Board, type Identity } from '@shiftadd/rtl';
import { identifyPort } from '../device/open.ts';
import { PortError } from '../transport/serial-errors.ts';
import type { Probe } from './usb.ts';

export interface PortInfo {
  readonly path: string;
  /** Like `0403:6010`. */
  readonly usb?: string;
  readonly usbInterface?: number;
  readonly serialNumber?: string;
  readonly manufacturer?: string;
}

/** An entry of `SerialPort.list()`, of which only the path is certain. */
export type ListedPort = { path: string } & Partial<
  Record<'vendorId' | 'productId' | 'pnpId' | 'serialNumber' | 'manufacturer', string>
>;

export function describePort({
  path,
  vendorId,
  productId,
  pnpId = '',
  serialNumber,
  manufacturer,
}: ListedPort): PortInfo {
  const usbInterface = /(?:-if|MI_)(\d\d)/.exec(pnpId)?.[1];
  return {
    // macOS lists the dial-in name, which can block on open.
    path: path.replace(/^\/dev\/tty\./, '/dev/cu.'),
    usb: vendorId && productId ? `${vendorId}:${productId}`.toLowerCase() : undefined,
    usbInterface: usbInterface === undefined ? undefined : Number(usbInterface),
    serialNumber,
    manufacturer,
  };
}

export async function listPorts(): Promise<PortInfo[]> {
  try {
    const { SerialPort } = await import('serialport');
    return (await SerialPort.list()).map(describePort);
  } catch (error) {
    const { message } = error as Error;
    const cause = message.includes('udevadm') ? 'udevadm is not installed' : message;
    throw new LinkError(
      `Serial ports cannot be listed here: ${cause}.`,
      'Name the port with --port, which works without the list.',
    );
  }
}

function couldBelongTo(board: Board, { usb, usbInterface }: PortInfo): boolean {
  const wanted = board.link.usbInterface;
  return usb !== undefined && usb === board.link.usb && (wanted === undefined || (usbInterface ?? wanted) === wanted);
}

/** Several boards share a bridge's USB id, so this can only narrow it down. */
export function boardsFor(port: PortInfo): Board[] {
  return allBoards().filter((board) => couldBelongTo(board, port));
}

/** The ports that may be this board's UART. Only these are ever written to. */
export function candidatePorts(board: Board, ports: readonly PortInfo[], probe?: Probe): PortInfo[] {
  const own = ports.filter((port) => couldBelongTo(board, port));
  // Windows keeps the B that marks a bridge's second port.
  const serials = probe?.description.split(' ') ?? [];
  const same = own.filter(
    ({ serialNumber = '' }) => serials.includes(serialNumber) || serials.includes(serialNumber.replace(/B$/, '')),
  );
  return same.length > 0 ? same : own;
}

export interface Search {
  /** Named by the user. Without it, every candidate is tried. */
  readonly port?: string;
  readonly probe?: Probe;
  readonly bauds?: readonly number[];
  /** Without it, any shiftadd design will do. */
  readonly build?: string;
  /** A port comes back a moment after loading, perhaps under another name, and its permissions later still. */
  readonly deadlineMs: number;
  readonly list?: () => Promise<PortInfo[]>;
}

export interface Found {
  readonly port: string;
  readonly identity: Identity;
}

const RETRY_MS = 200;

async function ask(port: string, { bauds, build }: Search): Promise<Found | LinkError> {
  try {
    const { link, identity } = await identifyPort(port, bauds);
    await link.transport.close();
    if (build === undefined || identity.build === build) return { port, identity };
    return new LinkError(
      `The board on ${port} still runs another design (${JSON.stringify(identity.core)}, build ${JSON.stringify(identity.build)}).`,
      'The load did not take effect, or went to another board: check the jumpers, --cable and --port.',
    );
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
}

/** Finds a board by asking each candidate port what it runs, since nothing else tells two ports apart. */
export async function findBoard(board: Board, search: Search): Promise<Found> {
  const { port, probe, list = listPorts, bauds = board.link.bauds } = search;
  const deadline = performance.now() + search.deadlineMs;
  for (;;) {
    const paths = port ? [port] : candidatePorts(board, await list(), probe).map(({ path }) => path);
    const answers = await Promise.all(paths.map((path) => ask(path, { ...search, bauds })));
    const found = answers.filter((answer): answer is Found => !(answer instanceof LinkError));
    if (found.length > 1) {
      throw new UsageError(
        `Several boards answer: ${found.map((each) => each.port).join(', ')}.`,
        'Name one with --port.',
      );
    }
    if (found[0]) return found[0];

    const failures = answers as LinkError[];
    // Once every port is open and has had its say, more waiting changes little.
    const isSettled = failures.length > 0 && !failures.some((failure) => failure instanceof PortError);
    if (performance.now() < deadline - (isSettled ? search.deadlineMs * 0.75 : 0)) {
      await sleep(RETRY_MS);
      continue;
    }
    const failure = failures.find((each) => each instanceof PortError) ?? failures[0];
    throw (
      failure ??
      new PortError(
        'missing',
        `No serial port of a ${board.name} was found.`,
        'Replug the board, or name its port with --port; "shiftadd ports" lists them.',
      )
    );
  }
}
