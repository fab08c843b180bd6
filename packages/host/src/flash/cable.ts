import { quoted, UsageError } from '@shiftadd/golden';
import type { Board } from '@shiftadd/rtl';
import type { LoaderVersion } from './loader.ts';
import type { PortInfo } from './ports.ts';
import { describeProbe, type Probe } from './usb.ts';

export interface Cable {
  /** What tells the loader which cable to use. */
  readonly args: readonly string[];
  readonly probe?: Probe;
}

function byAddress(board: Board, probe: Probe, version: LoaderVersion): Cable {
  const isIgnored = board.loader.cable !== 'ftdi-jtag' && board.loader.cable !== 'ftdi-spi';
  if (isIgnored || (probe.bus === 0 && version.major < 1)) {
    throw new UsageError(
      `openFPGALoader ${version.text} would ignore the address of this cable.`,
      'Give --cable its index (0 for the first), or unplug the other boards.',
    );
  }
  // Not --ftdi-serial, which is silently ignored for iCE40 boards. No leading zeros: 0.10 reads them as octal.
  return { args: ['--busdev-num', `${probe.bus}:${probe.address}`], probe };
}

/** Boards that only show as serial ports: the scan of loader 0.10 lists no DAPLink. */
function boardsAmong(ports: readonly PortInfo[], board: Board): number {
  const own = ports.filter(({ usb }) => usb !== undefined && board.loader.usb.includes(usb));
  return Math.ceil(own.length / ((board.link.usbInterface ?? 0) + 1));
}

/**
 * The loader takes the first cable that it finds, silently, so with several the user has to name one:
 * by `BUS:ADDRESS`, by serial number, or by the loader's index.
 */
export function chooseCable(
  board: Board,
  probes: readonly Probe[],
  ports: readonly PortInfo[],
  version: LoaderVersion,
  wanted?: string,
): Cable {
  const matching = probes.filter(({ id }) => board.loader.usb.includes(id));
  const seen = matching.map(describeProbe).join(', ');
  if (wanted === undefined) {
    const count = Math.max(matching.length, boardsAmong(ports, board));
    if (count <= 1) return { args: [], probe: matching[0] };
    throw new UsageError(
      `${count} connected boards could be the ${board.name}${seen && `: ${seen}`}.`,
      'Name one with --cable (BUS:ADDRESS, serial number or index), or unplug the others.',
    );
  }
  if (/^\d{1,2}$/.test(wanted)) return { args: ['--cable-index', `${Number(wanted)}`] };

  const [, bus, address] = /^(\d+):(\d+)$/.exec(wanted) ?? [];
  const named = matching.filter((probe) =>
    bus
      ? probe.bus === Number(bus) && probe.address === Number(address)
      : probe.description.split(' ').includes(wanted),
  );
  const [probe] = named;
  if (probe && named.length === 1)
    return matching.length === 1 ? { args: [], probe } : byAddress(board, probe, version);
  throw new UsageError(
    `${probe ? 'Several cables match' : 'No cable matches'} ${quoted(wanted)}.`,
    seen
      ? `Give --cable the BUS:ADDRESS of one of these: ${seen}.`
      : `Plug the ${board.name} in, or leave --cable out.`,
  );
}
