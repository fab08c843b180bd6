import { grouped, table } from '@shiftadd/host';
import { stringify } from 'csv-stringify/sync';
import type { Comparison } from '../compare.ts';
import { bestPeer, caveatsOf } from '../peers.ts';
import type { Row } from '../results.ts';
import { cells, figure, SOURCES_NOTE } from './columns.ts';

/** What a row's speed test and clock sweep found, and any wrong results. */
export function remarksOn({
  label,
  speedTest: test,
  clockSweep: sweep,
  mismatches,
  contractViolations,
}: Row): string[] {
  const remarks: string[] = [];
  if (mismatches + contractViolations > 0)
    remarks.push(
      `WRONG RESULTS: ${mismatches} mismatches and ${contractViolations} contract violations in simulation; run "shiftadd hil".`,
    );
  if (test) {
    const counts = `${grouped(test.results)} results in ${grouped(test.cycles)} cycles, ${grouped(test.badPasses)} bad passes`;
    remarks.push(`${grouped(test.resultsPerSecond)} results/s at ${test.clockMHz} MHz (${test.source}): ${counts}.`);
  }
  if (test?.hostClockMHz) {
    const verdict = test.clockAgrees
      ? 'which agrees'
      : "NOT what it was built for, so the rate above is by the host's clock. Check --board";
    remarks.push(
      `the host timed the clock at ${figure(test.hostClockMHz.min)} to ${figure(test.hostClockMHz.max)} MHz, ${verdict}.`,
    );
  }
  if (sweep) {
    const failed = sweep.steps.find(({ failure }) => failure);
    const end = failed
      ? `failed at ${failed.clockMHz} MHz, where the timing report gives ${failed.fmaxMHz}`
      : 'did not fail in this range';
    remarks.push(
      `${sweep.fastestGoodMHz === null ? '' : `passed up to ${sweep.fastestGoodMHz} MHz and `}${end} (${sweep.source}).`,
    );
  }
  return remarks.map((remark) => `${label}: ${remark}`);
}

export function textReport(rows: readonly Row[]): string {
  const caveats = caveatsOf(rows.flatMap((row) => bestPeer(row)?.project ?? []));
  return [table(cells(rows)), '', SOURCES_NOTE, ...caveats, ...new Set(rows.flatMap(remarksOn))].join('\n');
}

export function describeComparison({ compared, regressions }: Comparison, path: string): string {
  if (compared === 0) return `${path} has none of these rows, so nothing was compared.`;
  if (regressions.length === 0) return `Nothing got worse since ${path}, in the ${compared} rows that it shares.`;
  const rows = regressions.map(({ label, board, figure: name, before, now }) => [
    label,
    board ?? '-',
    name,
    `${before}`,
    `${now}`,
  ]);
  return `Worse than in ${path}:\n${table([['Core', 'Board', 'Figure', 'Before', 'Now'], ...rows], '  ')}`;
}

const CSV_COLUMNS = [
  ...[
    'core',
    'label',
    'board',
    'source',
    'fits',
    'fmaxMHz',
    'luts',
    'ffs',
    'dsps',
    'brams',
    'density',
    'resultsPerSecond',
    'linkResultsPerSecond',
  ],
  ...[
    'operation',
    'latency',
    'cyclesPerResult',
    'maxErrorUlp',
    'rmsErrorUlp',
    'samples',
    'seeds',
    'speedTest.badPasses',
    'clockSweep.fastestGoodMHz',
  ],
];

export function csvReport(rows: readonly Row[]): string {
  return stringify([...rows], { header: true, columns: CSV_COLUMNS, escape_formulas: true, cast: { boolean: String } });
}
