import { type Row, rowKey } from './results.ts';

export interface Regression {
  readonly label: string;
  readonly board: string | null;
  readonly figure: string;
  readonly before: number | boolean;
  readonly now: number | boolean | null;
}

/** How far a figure may move the wrong way unremarked. Placement alone moves a clock rate by a few percent. */
const TOLERANCES = {
  fmaxMHz: -0.03,
  density: -0.03,
  luts: 0.01,
  ffs: 0.01,
  dsps: 0,
  brams: 0,
  latency: 0,
  cyclesPerResult: 0,
  maxErrorUlp: 0.001,
  rmsErrorUlp: 0.01,
} as const;

export interface Comparison {
  readonly compared: number;
  readonly regressions: Regression[];
}

/** What got worse, in the rows that both lists have. */
export function compareRows(oldRows: readonly Row[], rows: readonly Row[]): Comparison {
  const earlier = new Map(oldRows.map((row) => [rowKey(row), row]));
  const regressions = rows.flatMap((row): Regression[] => {
    const { label, board } = row;
    const old = earlier.get(rowKey(row));
    if (!old) return [];
    if (old.fits && row.fits === false) return [{ label, board, figure: 'fits', before: true, now: false }];
    return Object.entries(TOLERANCES).flatMap(([figure, tolerance]) => {
      const [before, now] = [old[figure as keyof typeof TOLERANCES], row[figure as keyof typeof TOLERANCES]];
      if (before === null || now === null) return [];
      const isWorse = tolerance < 0 ? now < before * (1 + tolerance) : now > before * (1 + tolerance);
      return isWorse ? { label, board, figure, before, now } : [];
    });
  });
  return { compared: rows.filter((row) => earlier.has(rowKey(row))).length, regressions };
}
