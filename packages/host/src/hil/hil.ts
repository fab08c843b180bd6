import {
  type Bits,
  type Core,
  exactValues,
  type HistogramBin,
  type Operation,
  operationOf,
  type ParameterValues,
  type Port,
  raisedFlags,
  recordToHex,
  ShiftaddError,
  stimulus,
  take,
  type Wire,
} from '@shiftadd/golden';
import type { Device } from '../device/device.ts';
import type { Operands } from '../device/operand-source.ts';
import { Checker, type Failure } from './checker.ts';

export const HIL_REPORT_VERSION = 1;
export const DEFAULT_COUNT = 10_000;

export interface HilOptions {
  /** Without them, corner cases and seeded random operands. */
  readonly operands?: Operands;
  readonly operation?: Operation;
  readonly seed?: number;
  readonly count?: number;
  readonly seconds?: number;
  /** Ends the run early, with a report of what was checked. */
  readonly signal?: AbortSignal;
  /** Called after every frame. */
  readonly onProgress?: (checker: Checker, seconds: number) => void;
}

export interface RecordReport {
  readonly hex: string;
  readonly values: Readonly<Record<string, string>>;
  readonly flags?: readonly string[];
}

export interface FailureReport extends Pick<Failure, 'index' | 'kind' | 'violation'> {
  readonly operation: string | undefined;
  readonly operands: RecordReport;
  readonly expected: RecordReport;
  readonly received: RecordReport;
}

export interface HilReport {
  readonly formatVersion: number;
  readonly core: string;
  readonly parameters: ParameterValues;
  readonly source: 'simulated' | 'measured';
  readonly board: string;
  readonly build: string;
  /** `failed` if any result was wrong, whatever ended the run. */
  readonly outcome: 'passed' | 'failed' | 'interrupted' | 'error';
  readonly checked: number;
  readonly mismatches: number;
  readonly contractViolations: number;
  readonly linkRetries: number;
  readonly boardResets: number;
  readonly seed: number;
  /** By the host's clock. */
  readonly seconds: number;
  readonly resultsPerSecond: number;
  readonly maxErrorUlp: number;
  readonly rmsErrorUlp: number;
  readonly histogram: readonly HistogramBin[];
  /** The first few. */
  readonly failures: readonly FailureReport[];
  /** What ended the run early. */
  readonly error?: { readonly message: string; readonly fix: string; readonly exitCode: number };
}

export function reportFailure(
  core: Core,
  { index, kind, violation, operands, expected, received }: Failure,
): FailureReport {
  const operation = operationOf(core, operands);
  const record = (wires: readonly Wire[], ports: readonly Port[] = [], bits: Bits): RecordReport => ({
    hex: recordToHex(wires, bits),
    values: exactValues(ports, bits),
  });
  const result = (bits: Bits): RecordReport => ({
    ...record(core.outputs, operation?.outputs, bits),
    flags: raisedFlags(core, bits),
  });
  return {
    index,
    kind,
    violation,
    operation: operation?.name,
    operands: record(core.inputs, operation?.inputs, operands),
    expected: result(expected),
    received: result(received),
  };
}

/** Streams operands through a device and checks each result as it arrives. A failing link ends up in the report. */
export async function runHil(device: Device, options: HilOptions = {}): Promise<HilReport> {
  const { core, link, identity } = device;
  const { seed = 1, seconds: limit = Number.POSITIVE_INFINITY, signal } = options;
  const count = options.count ?? (options.operands || options.seconds ? Number.POSITIVE_INFINITY : DEFAULT_COUNT);
  const checker = new Checker(core);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  let error: HilReport['error'];

  try {
    const source = options.operands ?? take(stimulus(core, seed, options.operation), count);
    for await (const { operands, results } of device.compute(source, signal)) {
      for (let index = 0; index < results.length && checker.checked < count; index++) {
        checker.check(operands[index] as Bits, results[index] as Bits);
      }
      options.onProgress?.(checker, elapsed());
      if (signal?.aborted || elapsed() >= limit || checker.checked >= count) break;
    }
  } catch (thrown) {
    if (!(thrown instanceof ShiftaddError)) throw thrown;
    // Ctrl-C reaches the far end of a pipe or a pseudo-terminal too.
    if (!signal?.aborted) error = { message: thrown.message, fix: thrown.fix, exitCode: thrown.exitCode };
  }

  const seconds = elapsed();
  return {
    formatVersion: HIL_REPORT_VERSION,
    core: core.id,
    parameters: core.parameters,
    source: device.source,
    board: identity.board,
    build: identity.build,
    outcome: checker.hasFailed ? 'failed' : error ? 'error' : signal?.aborted ? 'interrupted' : 'passed',
    checked: checker.checked,
    mismatches: checker.mismatches,
    contractViolations: checker.contractViolations,
    linkRetries: link.framesLost,
    boardResets: device.resets,
    seed,
    seconds,
    resultsPerSecond: Math.round(checker.checked / seconds),
    maxErrorUlp: checker.errors.maxUlp,
    rmsErrorUlp: checker.errors.rmsUlp,
    histogram: checker.errors.histogram,
    failures: checker.failures.map((failure) => reportFailure(core, failure)),
    error,
  };
}
