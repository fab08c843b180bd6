import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { jobOf } from '../peers.ts';
import type { Row } from '../results.ts';
import { paretoFront } from './pareto.ts';

const OURS = '#1f5fa8';
const PEERS = '#c2571a';
const OTHERS = '#8794a3';
/** With more points than this, only the Pareto front is labelled. */
const MOST_LABELS = 14;

interface Point {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly isPeer?: boolean;
}

function svg(options: Plot.PlotOptions): string {
  const { document } = parseHTML('<html></html>');
  const plot = Plot.plot({ document, style: { background: 'white', color: '#222', fontSize: '11px' }, ...options });
  plot.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  return plot.outerHTML;
}

function scaleFor(values: readonly number[], label: string): Plot.ScaleOptions {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isWide = least > 0 && most / least > 12;
  return isWide
    ? { label, grid: true, type: 'log', inset: 48 }
    : ({ label, grid: true, zero: true, nice: true, insetRight: 24, insetTop: 16 } as Plot.ScaleOptions);
}

function scatter(points: readonly Point[], front: readonly Point[], xLabel: string, yLabel: string): string {
  const labelled = points.length <= MOST_LABELS ? points : [...front, ...points.filter(({ isPeer }) => isPeer)];
  const colour = (point: Point): string => (point.isPeer ? PEERS : front.includes(point) ? OURS : OTHERS);
  const position = { x: 'x', y: 'y' };
  // Neighbours take their labels above and below in turn.
  const byX = labelled.toSorted((first, second) => first.x - second.x);
  const labels = [-10, 12].map((dy, side) =>
    Plot.text(
      byX.filter((_, index) => index % 2 === side),
      { ...position, text: 'name', dy, fill: colour },
    ),
  );
  return svg({
    width: 760,
    height: 400,
    marginLeft: 56,
    marginRight: 70,
    marginTop: 30,
    marginBottom: 40,
    color: { type: 'identity' },
    x: scaleFor(
      points.map(({ x }) => x),
      xLabel,
    ),
    y: scaleFor(
      points.map(({ y }) => y),
      yLabel,
    ),
    marks: [
      Plot.line(front, { ...position, curve: 'step-after', stroke: OURS, strokeOpacity: 0.5 }),
      Plot.dot(points, { ...position, r: 4, fill: colour, title: 'name' }),
      ...labels,
    ],
  });
}

/** For the routed rows of one board, with the peers that do the same jobs. */
export function areaAgainstClock(rows: readonly Row[]): string {
  const ours = rows.map(({ label, luts, fmaxMHz }) => ({ name: label, x: luts ?? 0, y: fmaxMHz ?? 0 }));
  const peers = [...new Set(rows.flatMap((row) => jobOf(row)?.peers ?? []))].flatMap(({ project, design, boards }) => {
    const figures = boards[rows[0]?.board ?? ''];
    return figures
      ? { name: `${project} ${design.split(',')[0]}`, x: figures.luts, y: figures.fmaxMHz, isPeer: true }
      : [];
  });
  return scatter(
    [...ours, ...peers],
    paretoFront(
      ours,
      ({ x }) => x,
      ({ y }) => -y,
    ),
    'LUTs (post-route)',
    'MHz (post-route)',
  );
}

/** For the routed rows of one core on one board. Rows of different widths compare in real units, not in ulp. */
export function accuracyAgainstArea(rows: readonly Row[]): string {
  const inUnits = rows.every(({ ulp }) => ulp !== null);
  const points = rows.map((row) => ({
    name: row.label.replace(/^[\w-]+[: ]/, '').replaceAll('-P ', ''),
    x: row.luts ?? 0,
    y: row.maxErrorUlp * (inUnits ? (row.ulp ?? 1) : 1),
  }));
  const label = `worst error ${inUnits ? "in the result's units" : 'in ulp'} (simulated)`;
  return scatter(
    points,
    paretoFront(
      points,
      ({ x }) => x,
      ({ y }) => y,
    ),
    'LUTs (post-route)',
    label,
  );
}

export function errorAgainstInput({ errorProfile: { operand, points } }: Row): string {
  const sizes = points.map(([value]) => Math.abs(value)).filter((size) => size > 0);
  // Floating-point operands span too many decades for any axis, so there they are only put in order.
  const isRanked = Math.max(...sizes) / Math.min(...sizes) > 1e12;
  const data = points.map(([value, error], rank) => ({ x: isRanked ? rank : value, y: error }));
  const tickFormat = isRanked ? (rank: number): string => points[rank]?.[0].toExponential(0) ?? '' : undefined;
  return svg({
    width: 400,
    height: 190,
    marginBottom: 36,
    x: { label: operand, ticks: 5, tickFormat },
    y: { label: 'worst error, ulp', zero: true, nice: true, grid: true },
    marks: [Plot.line(data, { x: 'x', y: 'y', stroke: OURS, marker: 'dot' }), Plot.ruleY([0])],
  });
}

export function errorHistogram({ histogram: { topUlp, counts } }: Row): string {
  const step = topUlp / (counts.length - 1);
  const bins = counts.map((count, bin) => ({
    from: bin * step,
    to: (bin + 1) * step,
    count,
    colour: bin === counts.length - 1 ? PEERS : OURS,
  }));
  return svg({
    width: 400,
    height: 190,
    marginLeft: 50,
    marginBottom: 36,
    color: { type: 'identity' },
    x: { label: 'error, ulp' },
    y: { label: 'results', grid: true, tickFormat: '~s' },
    marks: [Plot.rectY(bins, { x1: 'from', x2: 'to', y: 'count', fill: 'colour', inset: 0.5 }), Plot.ruleY([0])],
  });
}
