import type { HistogramBin } from '@shiftadd/golden';
import type { FailureReport, HilReport, RecordReport } from './hil.ts';

const BAR_WIDTH = 40;
const SHOWN_FAILURES = 3;

export const grouped = (count: number): string => Math.round(count).toLocaleString('en-US');

function describeRecord({ hex, values, flags = [] }: RecordReport): string {
  const real = [...Object.entries(values).map(([name, value]) => `${name} = ${value}`), ...flags];
  return real.length > 0 ? `${hex}  (${real.join(', ')})` : hex;
}

export function describeFailure(failure: FailureReport): string {
  const what = failure.kind === 'mismatch' ? 'differs from the model' : 'matches the model, but breaks the contract';
  return [
    `Result ${grouped(failure.index + 1)}${failure.operation ? ` (${failure.operation})` : ''} ${what}:`,
    `  operands  ${describeRecord(failure.operands)}`,
    `  expected  ${describeRecord(failure.expected)}`,
    `  received  ${describeRecord(failure.received)}`,
    ...(failure.violation ? [`  contract  ${failure.violation}`] : []),
  ].join('\n');
}

function describeHistogram(bins: readonly HistogramBin[]): string[] {
  const tallest = Math.max(...bins.map(({ count }) => count));
  const shown = bins.slice(0, bins.findLastIndex(({ count }) => count > 0) + 1);
  const figure = (ulp: number): string => ulp.toFixed(ulp < 100 ? 2 : 0).padStart(5);
  return shown.map(({ fromUlp, toUlp, count }) => {
    const label = toUlp === null ? `   above ${figure(fromUlp)}` : `${figure(fromUlp)} to ${figure(toUlp)}`;
    return `  ${label}  ${'#'.repeat(Math.ceil((BAR_WIDTH * count) / tallest)).padEnd(BAR_WIDTH)} ${grouped(count)}`;
  });
}

const VERDICTS: Record<HilReport['outcome'], string> = {
  passed: 'PASS',
  failed: 'FAIL',
  interrupted: 'INTERRUPTED',
  error: 'INCOMPLETE',
};

/** `replay` is the command that shows the first failure again. */
export function describeReport(report: HilReport, label: string, replay?: string): string {
  const histogram = describeHistogram(report.histogram);
  const resets = report.boardResets > 0 ? `, ${report.boardResets} board resets` : '';
  return [
    ...report.failures.slice(0, SHOWN_FAILURES).map((failure) => `${describeFailure(failure)}\n`),
    ...(replay ? [`Replay the first with:\n  ${replay}\n`] : []),
    ...(histogram.length > 0
      ? [
          `Error against the reference, in ulp: worst ${report.maxErrorUlp.toFixed(3)}, RMS ${report.rmsErrorUlp.toFixed(3)}`,
          ...histogram,
        ]
      : []),
    `${VERDICTS[report.outcome]}  ${label}: ${grouped(report.checked)} results checked, ${grouped(report.mismatches)} mismatches, ` +
      `${grouped(report.contractViolations)} contract violations, ${grouped(report.linkRetries)} link retries${resets}`,
    `${report.source}, board ${report.board}, seed ${report.seed}, ${report.seconds.toFixed(1)} s, ${grouped(report.resultsPerSecond)} results/s checked`,
  ].join('\n');
}
