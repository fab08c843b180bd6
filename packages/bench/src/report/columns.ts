import { bestPeer } from '../peers.ts';
import type { Row } from '../results.ts';

/** A figure for people: three significant digits for small ones, thousands separators for large ones. */
export function figure(value: number | null | undefined): string {
  if (value === null || value === undefined) return '-';
  if (value >= 1e12) return value.toExponential(1);
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** Cut, not rounded: an error just below 1 must not read as 1. */
export function errorFigure(ulp: number): string {
  return ulp >= 100 ? figure(ulp) : (Math.floor(ulp * 1000 + 1e-9) / 1000).toString();
}

export function peerRatio(row: Row): string {
  const peer = bestPeer(row);
  return peer && row.density ? `${(row.density / peer.density).toFixed(1)}x ${peer.project}` : '';
}

export const COLUMNS = {
  Core: (row) => row.label,
  Board: (row) => row.board ?? '-',
  'Worst ulp': (row) => errorFigure(row.maxErrorUlp),
  'RMS ulp': (row) => errorFigure(row.rmsErrorUlp),
  Latency: (row) => figure(row.latency),
  'Cycles/result': (row) => figure(row.cyclesPerResult),
  LUTs: (row) => figure(row.luts),
  FFs: (row) => figure(row.ffs),
  DSPs: (row) => figure(row.dsps),
  RAMs: (row) => figure(row.brams),
  MHz: (row) => (row.fits === false ? 'too large' : figure(row.fmaxMHz)),
  Density: (row) => figure(row.density),
  'Link results/s': (row) => figure(row.linkResultsPerSecond),
  'Over best peer': peerRatio,
} as const satisfies Record<string, (row: Row) => string>;

export type ColumnName = keyof typeof COLUMNS;

/** A header, then a line of cells for each row. A column that is empty throughout is left out. */
export function cells(rows: readonly Row[], names = Object.keys(COLUMNS) as ColumnName[]): string[][] {
  const shown = names.filter((name) => rows.some((row) => COLUMNS[name](row) !== ''));
  return [shown, ...rows.map((row) => shown.map((name) => COLUMNS[name](row)))];
}

export const SOURCES_NOTE =
  'Errors and cycles are simulated; area and MHz are post-route, for the core alone. Density is million results/s from a chip full of copies.';
