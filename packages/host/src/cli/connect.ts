import { type Core, UsageError } from '@shiftadd/golden';
import { type Board, type BuildOptions, buildBitstream } from '@shiftadd/rtl';
import type { Device } from '../device/device.ts';
import { openPort, openVirtual } from '../device/open.ts';
import { type BuildReport, saveBuild } from '../files/bitstream-file.ts';
import { flash, prepareFlash, targetOf } from '../flash/flash.ts';
import { findBoard } from '../flash/ports.ts';
import type { Project } from '../project/project.ts';
import { parseFaults } from '../transport/faults.ts';
import {
  type BoardFlags,
  boardFrom,
  type CoreFlags,
  hdlFrom,
  type LoadFlags,
  type PortFlags,
  refuseFlags,
  type VirtualFlags,
} from './options.ts';
import { notice, progress } from './terminal.ts';

export type DeviceFlags = CoreFlags & BoardFlags & LoadFlags & PortFlags & VirtualFlags & { readonly seed?: number };

export function buildOptions(project: Project, core: Core, flags: CoreFlags & BoardFlags): BuildOptions {
  return {
    hdl: hdlFrom(project, flags),
    clockMHz: flags.clock,
    onStatus: (status) => progress.show(`${core.label}: ${status}`),
  };
}

export function warnOfFlashOnly(board: Board, persist?: boolean): void {
  if (!persist && targetOf(board) === 'flash')
    notice(`${board.name} cannot load SRAM, so this writes its flash and replaces the design stored there.`);
}

export interface Flashed extends BuildReport {
  readonly port: string;
  readonly target: 'sram' | 'flash';
}

export async function buildAndFlash(
  core: Core,
  board: Board,
  flags: LoadFlags & PortFlags,
  options: BuildOptions,
): Promise<Flashed> {
  const cable = await prepareFlash(board, flags);
  warnOfFlashOnly(board, flags.persist);
  const build = await buildBitstream(core, board, options);
  const report = saveBuild(build, flags.out);
  const { port } = await flash(build, report.bitstream, cable, { ...flags, onStatus: options.onStatus });
  return { ...report, port, target: targetOf(board, flags.persist) };
}

export function isVirtual(flags: DeviceFlags): boolean {
  return flags.port === undefined && (flags.board === undefined || flags.level !== undefined);
}

/** The virtual board, a board that is loaded already (`--port`), or one to build for and flash first (`--board`). */
export async function connect(
  project: Project,
  core: Core | undefined,
  flags: DeviceFlags,
  trace = false,
): Promise<Device> {
  const board = boardFrom(flags);
  if (!core || !board || isVirtual(flags))
    refuseFlags(flags, ['persist', 'cable', 'disk'], 'is for flashing, which needs a core and --board');
  if (!core) refuseFlags(flags, ['param', 'clock'], 'needs a core', 'Name one.');
  if (isVirtual(flags)) {
    if (!core)
      throw new UsageError(
        'No core was named.',
        'Name one from "shiftadd list", or give the --port of a board that is loaded.',
      );
    refuseFlags(flags, ['baud'], 'needs a port', 'Add --port.');
    const faults = parseFaults(flags.fault ?? []);
    return openVirtual(core, {
      ...buildOptions(project, core, flags),
      board,
      level: flags.level,
      faults,
      seed: flags.seed,
      trace,
    });
  }

  refuseFlags(
    flags,
    ['level', 'fault'],
    'is for the virtual board',
    'Leave out --port; with --board, add --level rtl.',
  );
  const expectations = { core, specs: project.specs };
  if (board && core) {
    const { port, baud } = await buildAndFlash(core, board, flags, buildOptions(project, core, flags));
    return openPort(port, { ...expectations, bauds: [baud] });
  }
  refuseFlags(flags, ['clock', 'hdl'], 'is for a build', 'Add --board, or leave it out.');
  const bauds = flags.baud ? [flags.baud] : board?.link.bauds;
  progress.show('looking for the board');
  const port = flags.port ?? (await findBoard(board as Board, { bauds, deadlineMs: 0 })).port;
  return openPort(port, { ...expectations, bauds });
}
