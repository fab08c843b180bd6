import {
  assess,
  type Bits,
  type Cycles,
  cornerOperands,
  cycleRange,
  Random,
  randomOperands,
  recordToHex,
  sameRecord,
  sampleOperands,
  samplePattern,
  take,
  worstCycles,
} from '@shiftadd/golden';
import { ConformanceError, type CoreBench, type Stalls, type Transfer } from './core-bench.ts';

export interface ConformanceOptions {
  readonly seed: number;
  /** Random records in the main check. The others use a share of it. */
  readonly count: number;
}

type Check = (bench: CoreBench, options: ConformanceOptions) => void;

/** Streams operands, and holds each result against the model and the contract. Returns the count. */
export function verifyStream(bench: CoreBench, operands: Iterable<Bits>, stalls?: Stalls): number {
  let count = 0;
  for (const transfer of bench.stream(operands, stalls)) {
    verify(bench, transfer);
    count++;
  }
  return count;
}

function verify({ core }: CoreBench, { operands, results }: Transfer): void {
  const expected = core.model(operands);
  const problem = sameRecord(core.outputs, results, expected)
    ? assess(core, operands, results).violation
    : `the model gives ${recordToHex(core.outputs, expected)}`;
  if (!problem) return;
  const [given, got] = [recordToHex(core.inputs, operands), recordToHex(core.outputs, results)];
  throw new ConformanceError(core, `for ${given} the Verilog gives ${got}, but ${problem}`);
}

function requireWithin({ core }: CoreBench, what: string, seen: number, stated: number | Cycles): void {
  const { min, max } = cycleRange(stated);
  if (seen >= min && seen <= max) return;
  throw new ConformanceError(
    core,
    `${what} is ${seen} cycles, but the spec says ${min === max ? min : `${min} to ${max}`}`,
  );
}

const share = (count: number, divisor: number): number => Math.max(8, Math.ceil(count / divisor));

const corners: Check = (bench) => void verifyStream(bench, cornerOperands(bench.core));

const randomRecords: Check = (bench, { seed, count }) =>
  void verifyStream(bench, take(randomOperands(bench.core, seed), count));

const bitPatterns: Check = (bench, { seed, count }) => {
  const random = new Random(seed + 1);
  verifyStream(
    bench,
    Array.from({ length: share(count, 8) }, () => samplePattern(bench.core, random)),
  );
};

const stalledStreams: Check = (bench, { seed, count }) => {
  const random = new Random(seed + 2);
  // The last pair holds results back for so long that even a slow core backs up.
  const rarely = 1 - 1 / Math.min(200, 2 * worstCycles(bench.core));
  for (const [input, output, divisor] of [
    [0.5, 0.5, 16],
    [0, 0.8, 32],
    [0.9, 0.1, 32],
    [0, rarely, 128],
  ] as const) {
    verifyStream(bench, take(randomOperands(bench.core, seed + divisor), share(count, divisor)), {
      random,
      input,
      output,
    });
    bench.expectSilence();
  }
};

const resetInMidStream: Check = (bench, { seed }) => {
  const random = new Random(seed + 3);
  const operands = randomOperands(bench.core, seed + 3);
  const longest = worstCycles(bench.core) + 2;
  for (const busyCycles of [1, 2, longest, ...Array.from({ length: 9 }, () => random.between(1, longest))]) {
    bench.fill(operands.next().value, busyCycles);
    bench.reset();
    if (busyCycles % 2 === 0 || busyCycles === longest) bench.expectSilence();
    verifyStream(bench, [operands.next().value, operands.next().value]);
  }
};

const statedTiming: Check = (bench, { seed, count }) => {
  const { core } = bench;
  const random = new Random(seed + 4);
  for (const operation of core.operations) {
    const { latency, cyclesPerResult } = operation.timing ?? core.timing;
    const records = Array.from({ length: share(count, 64 * core.operations.length) }, () =>
      sampleOperands(core, operation, random),
    );
    for (const operands of records) {
      for (const { takenAt, givenAt } of bench.stream([operands]))
        requireWithin(bench, `the latency of ${operation.name}`, givenAt - takenAt, latency);
    }
    let previous: number | undefined;
    for (const { givenAt } of bench.stream(records)) {
      if (previous !== undefined)
        requireWithin(bench, `the time per result of ${operation.name}`, givenAt - previous, cyclesPerResult);
      previous = givenAt;
    }
  }
};

/** The checks that every core gets from its spec alone. Each throws a `ConformanceError` on the first fault. */
export const CONFORMANCE_CHECKS: Readonly<Record<string, Check>> = {
  'corner cases': corners,
  'edge-weighted random operands': randomRecords,
  'bit patterns in and out of the domain': bitPatterns,
  'random stalls on both streams': stalledStreams,
  'reset in mid-stream': resetInMidStream,
  'stated latency and rate': statedTiming,
};
