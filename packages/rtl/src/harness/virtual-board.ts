import { readFile } from 'node:fs/promises';
import { type Core, UsageError } from '@shiftadd/golden';
import type { Board } from '../board/board.ts';
import { buildBitstream, nearestClock, synthesizeTop } from '../flow/build.ts';
import type { SourceOptions } from '../hdl/sources.ts';
import { simulateAround } from '../sim/around-core.ts';
import { type SimulatorOptions, simulate } from '../sim/build.ts';
import type { Simulator } from '../sim/simulator.ts';
import { bitstreamDesign, netlistDesign } from './gate-level.ts';
import type { Identity } from './identity.ts';
import { bufferBitsFor, type Carrier, type Top, topDesign } from './top.ts';

/** What is simulated: the Verilog, what synthesis made of it, or the bitstream turned back into logic. */
export const LEVELS = ['rtl', 'netlist', 'bitstream'] as const;
export type Level = (typeof LEVELS)[number];

export interface VirtualBoardOptions extends SourceOptions {
  readonly level?: Level;
  /** The board to imitate. The netlist and bitstream levels need one. */
  readonly board?: Board;
  /** Without it, the board's own oscillator: the fewer cycles a bit takes, the sooner a run ends. */
  readonly clockMHz?: number;
  /** The id to answer Identify with, where the virtual board stands in for a flashed one. */
  readonly buildId?: string;
  readonly trace?: boolean;
  readonly onStatus?: (status: string) => void;
}

export interface VirtualBoard {
  readonly simulator: Simulator;
  readonly identity: Identity;
}

const PLAIN_CARRIER: Carrier = {
  name: 'virtual',
  leds: { count: 3, activeLow: false },
  link: { bauds: [3_000_000, 1_000_000, 115_200] },
};
const PLAIN_CLOCK_MHZ = 12;

/** The design of the virtual board at the level of Verilog. It is a real board's, without the PLL. */
export function virtualTop(core: Core, { board, clockMHz, hdl, buildId }: VirtualBoardOptions = {}): Top {
  return topDesign(core, {
    hdl,
    buildId,
    carrier: board ?? PLAIN_CARRIER,
    clock: { mhz: clockMHz ?? board?.clock.inputMHz ?? PLAIN_CLOCK_MHZ, pll: undefined },
    bufferBits: bufferBitsFor(board ?? PLAIN_CARRIER),
    simulated: true,
    defines: [],
    circumstances: undefined,
  });
}

async function designAt(core: Core, options: VirtualBoardOptions): Promise<Top & Pick<SimulatorOptions, 'read'>> {
  const { level = 'rtl', board } = options;
  if (level === 'rtl') return virtualTop(core, options);
  if (!board)
    throw new UsageError(`--level ${level} needs a board to build for.`, 'Add --board, such as --board ice40-hx8k.');
  const clock = nearestClock(board, options.clockMHz ?? board.clock.inputMHz);
  if (level === 'netlist') {
    const { identity, netlist } = await synthesizeTop(core, board, clock, options);
    return { identity, ...netlistDesign(board.family, await netlist.netlist()) };
  }
  if (board.fpga.device !== 'hx8k' || clock.pll) {
    throw new UsageError(
      'Only an HX8K bitstream without a PLL can be turned back into logic.',
      'Use --board ice40-hx8k without --clock, or --level netlist.',
    );
  }
  const build = await buildBitstream(core, board, { ...options, clockMHz: clock.mhz });
  options.onStatus?.('turning the bitstream back into Verilog');
  return { identity: build.identity, ...(await bitstreamDesign(board, await readFile(build.bitstreamPath))) };
}

/** Starts the harness and the core in the simulator, with nothing but the board's pins to reach them by. */
export async function startVirtualBoard(core: Core, options: VirtualBoardOptions = {}): Promise<VirtualBoard> {
  const { design, identity, read } = await designAt(core, options);
  const onCompile = (): void => options.onStatus?.('compiling the virtual board');
  const settings = { hdl: options.hdl, clock: 'clk_in', trace: options.trace, read, onCompile };
  return { identity, simulator: await (read ? simulate(design, settings) : simulateAround(core, settings, design)) };
}
