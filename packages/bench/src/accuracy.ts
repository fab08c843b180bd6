import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  type Bits,
  type Core,
  cycleRange,
  type Operation,
  operationOf,
  portBits,
  Random,
  sampleOperands,
  stimulus,
  take,
  totalWidth,
  unpackRecord,
  worstCycles,
} from '@shiftadd/golden';
import { Checker } from '@shiftadd/host';
import { CoreBench, type SourceOptions } from '@shiftadd/rtl';
import { type Row, significant } from './results.ts';

export type Simulated = Pick<
  Row,
  | 'operation'
  | 'latency'
  | 'cyclesPerResult'
  | 'samples'
  | 'maxErrorUlp'
  | 'rmsErrorUlp'
  | 'ulp'
  | 'mismatches'
  | 'contractViolations'
  | 'histogram'
  | 'errorProfile'
>;

const USUAL_SAMPLES = 65_536;
/** For results too wide for doubles, whose references take milliseconds each. */
const SLOW_SAMPLES = 2048;
const MOST_CYCLES = 10_000_000;
const PROFILE_BITS = 5;
const TIMING_SAMPLES = 256;

export function defaultSamples(core: Core): number {
  const isSlow = core.outputs.some(({ width }) => width > 42) || core.outputs.length > 16;
  return isSlow ? SLOW_SAMPLES : Math.min(USUAL_SAMPLES, Math.ceil(MOST_CYCLES / worstCycles(core)));
}

/** Every input where there are no more than `count`. */
function* samplesOf(core: Core, count: number): Generator<Bits> {
  const patterns = 2 ** totalWidth(core.inputs);
  if (patterns > count) yield* take(stimulus(core, 1), count);
  else for (let pattern = 0; pattern < patterns; pattern++) yield unpackRecord(core.inputs, BigInt(pattern));
}

/** A fixed timing is the spec's, which the conformance suite holds the Verilog to. A varying one is a mean. */
function timingOf(bench: CoreBench, operation: Operation): Pick<Row, 'latency' | 'cyclesPerResult'> {
  const { core } = bench;
  const timing = operation.timing ?? core.timing;
  const rate = cycleRange(timing.cyclesPerResult);
  const latency = cycleRange(timing.latency).max;
  if (rate.min === rate.max) return { latency, cyclesPerResult: rate.max };
  const random = new Random(1);
  const times = [
    ...bench.stream(Array.from({ length: TIMING_SAMPLES + 1 }, () => sampleOperands(core, operation, random))),
  ];
  return {
    latency,
    cyclesPerResult: significant(((times.at(-1)?.givenAt ?? 0) - (times[0]?.givenAt ?? 0)) / TIMING_SAMPLES),
  };
}

/** Runs the Verilog on many operands: its errors over all operations, and the timing of one. */
export async function simulateCore(
  core: Core,
  operation: Operation,
  samples = defaultSamples(core),
  options: SourceOptions = {},
): Promise<Simulated> {
  const bench = await CoreBench.open(core, options);
  const checker = new Checker(core);
  const [port] = operation.inputs;
  const worst = new Map<bigint, [number, number]>();

  for (const { operands, results } of bench.stream(samplesOf(core, samples))) {
    const error = checker.check(operands, results);
    if (checker.checked % 256 === 0) await nextTurn();
    if (!port || error === undefined || operationOf(core, operands) !== operation) continue;
    const bits = portBits(port, operands);
    const stretch = bits >> BigInt(Math.max(0, port.format.width - PROFILE_BITS));
    const value = port.format.toNumber(bits);
    if (Number.isFinite(value) && error >= (worst.get(stretch)?.[1] ?? 0)) worst.set(stretch, [value, error]);
  }

  const { maxUlp, rmsUlp, histogram } = checker.errors;
  const result = operation.outputs[0]?.format;
  const points = [...worst.values()].sort((first, second) => first[0] - second[0]);
  return {
    operation: operation.name,
    ...timingOf(bench, operation),
    samples: checker.checked,
    maxErrorUlp: significant(maxUlp, 6),
    rmsErrorUlp: significant(rmsUlp),
    ulp: result && 'fraction' in result ? 2 ** -Number(result.fraction) : null,
    mismatches: checker.mismatches,
    contractViolations: checker.contractViolations,
    histogram: { topUlp: histogram.at(-1)?.fromUlp ?? 1, counts: histogram.map(({ count }) => count) },
    errorProfile: {
      operand: port?.name ?? '',
      points: points.map(([value, error]) => [significant(value, 3), significant(error, 3)]),
    },
  };
}
