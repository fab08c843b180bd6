import { type Operation, Random, sampleOperands, worstCycles } from '@shiftadd/golden';
import { type Device, grouped, MOST_PASSES, PASS_LENGTH, progress, runSpeedTest } from '@shiftadd/host';
import { type SpeedTestFigures, significant } from './results.ts';

export interface SpeedOptions {
  readonly operation: Operation;
  readonly seed?: number;
  readonly passes?: number;
  /** Of a run on a real board. */
  readonly seconds?: number;
}

export const DEFAULT_SECONDS = 3;
/** A simulator takes about as long over these as a board over its seconds. */
const SIMULATED_CYCLES = 200_000;
/** Crystals are far better than this; a wrong PLL setting or oscillator is far worse. */
const CLOCK_TOLERANCE = 0.005;

/** Holds a board's nominal clock against the cycles that it counted in a time that the host knows roughly. */
export function judgeClock(
  nominalMHz: number,
  cycles: number,
  seconds: { min: number; max: number },
): { min: number; max: number; agrees: boolean; mhz: number } {
  const [min, max] = [cycles / seconds.max / 1e6, cycles / seconds.min / 1e6];
  const agrees = nominalMHz >= min * (1 - CLOCK_TOLERANCE) && nominalMHz <= max * (1 + CLOCK_TOLERANCE);
  return {
    min: significant(min),
    max: significant(max),
    agrees,
    mhz: agrees ? nominalMHz : (2 * cycles) / (seconds.min + seconds.max) / 1e6,
  };
}

/** Runs the harness's speed test. */
export async function speedOf(
  device: Device,
  { operation, seed = 1, passes, seconds = DEFAULT_SECONDS }: SpeedOptions,
): Promise<SpeedTestFigures> {
  const { core, identity, source } = device;
  const random = new Random(seed);
  const operands = Array.from({ length: PASS_LENGTH }, () => sampleOperands(core, operation, random));
  const { cyclesPerResult } = operation.timing ?? core.timing;
  const cyclesPerPass = PASS_LENGTH * (typeof cyclesPerResult === 'number' ? cyclesPerResult : worstCycles(core) / 2);
  const budget = source === 'measured' ? seconds * identity.clockHz : SIMULATED_CYCLES;
  const count = passes ?? Math.min(MOST_PASSES, Math.ceil(budget / cyclesPerPass));

  const test = await runSpeedTest(device, operands, count, {
    onProgress: ({ results, badPasses }) =>
      progress.show(
        () => `${core.label}: ${grouped(results)} of ${grouped(count * PASS_LENGTH)} results, ${badPasses} bad passes`,
      ),
  });
  const clockMHz = identity.clockHz / 1e6;
  const clock = source === 'measured' ? judgeClock(clockMHz, test.cycles, test.hostSeconds) : undefined;
  return {
    source,
    clockMHz,
    hostClockMHz: clock ? { min: clock.min, max: clock.max } : null,
    clockAgrees: clock?.agrees ?? null,
    cycles: test.cycles,
    results: test.results,
    // Loading the operands is a pass too, checked result by result.
    badPasses: test.badPasses + (test.wrongResult ? 1 : 0),
    cyclesPerResult: significant(test.cycles / test.results, 6),
    resultsPerSecond: Math.round(((clock?.mhz ?? clockMHz) * 1e6 * test.results) / test.cycles),
  };
}
