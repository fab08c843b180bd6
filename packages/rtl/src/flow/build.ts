import { type Core, ToolError, UsageError } from '@shiftadd/golden';
import { fastestBaud } from '../board/baud.ts';
import { allBoards, type Board } from '../board/board.ts';
import { type Resources, shortages } from '../board/devices.ts';
import { type ClockSetting, clockSettings } from '../board/pll.ts';
import type { Identity } from '../harness/identity.ts';
import { bufferBitsFor, SMALLEST_BUFFER_BITS, type Top, topDesign } from '../harness/top.ts';
import type { SourceOptions } from '../hdl/sources.ts';
import { routerFor } from '../tools/router.ts';
import { yosys } from '../tools/yosys.ts';
import { refusal } from './fit.ts';
import { NoRoomError, type Routed, route } from './route.ts';
import { FAMILY_DEFINES, type Synthesized, synthesisCommand, synthesize } from './synthesize.ts';

export interface BuildOptions extends SourceOptions {
  /** Without it, the board's target, or the fastest slower clock that meets timing. */
  readonly clockMHz?: number;
  /** For the clock sweep alone, which looks for where a board really fails. */
  readonly allowTimingFailure?: boolean;
  readonly onStatus?: (status: string) => void;
}

export interface Build extends Routed {
  readonly core: Core;
  readonly board: Board;
  readonly clock: ClockSetting;
  readonly identity: Identity;
  readonly tools: readonly string[];
}

/** A new clock changes the netlist a little, and with it the clock rate that the router reaches. */
const RETRY_MARGIN = 0.95;
/** Another seed is worth its time when the clock was missed by less than this. */
const NEAR_MISS = 0.92;
const SEEDS = [1, 2, 3];
/** How far the PLL's nearest clock may be from the one asked for. */
const CLOCK_TOLERANCE = 0.15;

/** The clocks that the board can make and still talk at, slowest first. */
export function usableClocks(board: Board): ClockSetting[] {
  return clockSettings(board).filter(({ mhz }) => fastestBaud(Math.round(mhz * 1e6), board.link.bauds));
}

export function nearestClock(board: Board, mhz: number): ClockSetting {
  const clocks = usableClocks(board);
  const [nearest] = clocks.toSorted((first, second) => Math.abs(first.mhz - mhz) - Math.abs(second.mhz - mhz));
  if (!nearest)
    throw new UsageError(`No clock of ${board.name} can make one of its baud rates.`, 'Add a lower rate to its file.');
  if (Math.abs(nearest.mhz - mhz) <= CLOCK_TOLERANCE * mhz) return nearest;
  throw new UsageError(
    `${board.name} cannot make a clock near ${mhz} MHz.`,
    `The nearest is ${nearest.mhz} MHz; its range is ${clocks[0]?.mhz} to ${clocks.at(-1)?.mhz} MHz.`,
  );
}

export function toolsFor(board: Board): string[] {
  return [`${yosys.name} ${yosys.version}`, routerFor(board.family).id];
}

/** The design and its netlist, with as large a receive buffer as the block RAM that the core leaves allows. */
export async function synthesizeTop(
  core: Core,
  board: Board,
  clock: ClockSetting,
  options: BuildOptions,
): Promise<Top & { netlist: Synthesized }> {
  const circumstances = [toolsFor(board), board.fpga, board.constraintText, synthesisCommand(board, core.synthesis)];
  const request = {
    ...options,
    carrier: board,
    clock,
    simulated: false,
    defines: [FAMILY_DEFINES[board.family]],
    circumstances,
  };
  const bytesPerRam = board.family === 'ice40' ? 512 : 2048;
  let bufferBits = bufferBitsFor(board);
  for (;;) {
    const top = topDesign(core, { ...request, bufferBits });
    const netlist = await synthesize(top.design, board, core.synthesis, () => options.onStatus?.('synthesizing'));
    const excess = netlist.estimate.brams - board.capacity.brams;
    if (excess <= 0 || bufferBits === SMALLEST_BUFFER_BITS) return { ...top, netlist };
    bufferBits = Math.max(
      SMALLEST_BUFFER_BITS,
      Math.floor(Math.log2(Math.max(1, 2 ** bufferBits - excess * bytesPerRam))),
    );
  }
}

async function noRoom(core: Core, board: Board, needs: Resources, options: BuildOptions): Promise<NoRoomError> {
  const ecp5 = board.family === 'ice40' ? allBoards().find(({ family }) => family === 'ecp5') : undefined;
  if (!ecp5) return refusal(core, board, { [board.family]: needs });
  const { netlist } = await synthesizeTop(core, ecp5, nearestClock(ecp5, ecp5.clock.inputMHz), options);
  return refusal(core, board, { ice40: needs, ecp5: netlist.estimate });
}

async function buildAt(core: Core, board: Board, clock: ClockSetting, options: BuildOptions): Promise<Build> {
  const onStatus = (status: string): void => options.onStatus?.(`${status} for ${clock.mhz} MHz`);
  const { identity, netlist } = await synthesizeTop(core, board, clock, { ...options, onStatus });
  let best: Routed | undefined;
  try {
    if (shortages(netlist.estimate, board.capacity).length > 0) throw new NoRoomError(netlist.estimate);
    for (const seed of SEEDS) {
      const routed = await route(netlist, { board, targetMHz: clock.mhz, seed, onBoardPins: true, onStatus });
      if (!best || routed.fmaxMHz > best.fmaxMHz) best = routed;
      if (best.fmaxMHz >= clock.mhz || best.fmaxMHz < NEAR_MISS * clock.mhz || options.allowTimingFailure) break;
    }
  } catch (error) {
    throw error instanceof NoRoomError ? await noRoom(core, board, error.needs, options) : error;
  }
  return { ...(best as Routed), core, board, clock, identity, tools: toolsFor(board) };
}

/** A bitstream of the core in its harness that meets timing, from the cache where nothing has changed. */
export async function buildBitstream(core: Core, board: Board, options: BuildOptions = {}): Promise<Build> {
  const clocks = usableClocks(board);
  let clock = nearestClock(board, options.clockMHz ?? board.clock.targetMHz);
  for (;;) {
    const build = await buildAt(core, board, clock, options);
    if (build.fmaxMHz >= clock.mhz || options.allowTimingFailure) return build;
    const slowest = clocks[0] && clocks[0].mhz <= build.fmaxMHz ? clocks[0] : undefined;
    const slower = clocks.findLast(({ mhz }) => mhz <= RETRY_MARGIN * build.fmaxMHz) ?? slowest;
    if (!slower || options.clockMHz !== undefined) {
      throw new ToolError(
        `${core.label} fails timing on ${board.name}: it reaches ${build.fmaxMHz} MHz, not ${clock.mhz}. No bitstream was written.`,
        `${slower ? `Use --clock ${slower.mhz}, or leave --clock out` : 'Use a faster board or a pipelined preset'}. The critical path is in ${build.logPath}`,
      );
    }
    clock = slower;
  }
}
