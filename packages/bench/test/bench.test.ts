import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue, findCore } from '@shiftadd/golden';
import { loadBoard } from '@shiftadd/rtl';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { scratch, shiftadd } from '../../host/test/helpers.ts';
import { simulateCore } from '../src/accuracy.ts';
import { parseClockRange, risingClocks } from '../src/clock-sweep.ts';
import { compareRows } from '../src/compare.ts';
import { linkLimit } from '../src/measure.ts';
import { judgeClock } from '../src/on-board.ts';
import { selectCores, shardOf } from '../src/plan.ts';
import { htmlReport } from '../src/report/html.ts';
import { paretoFront } from '../src/report/pareto.ts';
import { csvReport } from '../src/report/text.ts';
import { formatResults, readResults, significant } from '../src/results.ts';

// A results file as version 1 wrote it.
const STORED = new URL('formats/results-1.json', import.meta.url).pathname;
const { rows } = readResults(STORED);

describe('choosing what to run', () => {
  const select = (ids, sweeps, skipped = []) =>
    selectCores(catalogue, {
      ids,
      sweeps,
      allPresets: false,
      overrides: {},
      onSkip: (message) => skipped.push(message),
    }).map(({ label }) => label);

  test('sweeps combine, and pass over points that break a rule', () => {
    expect(select(['atan2'], ['W=8..16:8', 'SPACING=1,3'])).toEqual(
      ['8 -P SPACING=1', '8 -P SPACING=3', '16 -P SPACING=1', '16 -P SPACING=3'].map((end) => `atan2 -P W=${end}`),
    );
    const skipped = [];
    expect(select(['atan2:conventional'], ['FIRST=1..2'], skipped)).toHaveLength(1);
    expect(skipped).toHaveLength(1);
  });

  test.each(['W=24..8', 'W=1..999999', 'W=8..12:0', 'W', 'W=20..26', 'Q=1..2'])('--sweep %s is refused', (sweep) => {
    expect(() => select(['atan2'], [sweep])).toThrow(expect.objectContaining({ exitCode: 2 }));
  });

  test('shards cover everything once', () => {
    const all = select([], []);
    expect([1, 2, 3].flatMap((share) => shardOf(all, `${share}/3`)).sort()).toEqual(all.toSorted());
    expect(() => shardOf(all, '0/3')).toThrow('not a share');
  });

  test('a clock sweep rises in steps that the PLL can make', () => {
    expect(risingClocks(loadBoard('ulx3s-25f'), 100, parseClockRange('100..160:20'))).toEqual([100, 125, 150]);
    expect(() => parseClockRange('fast')).toThrow('not a range');
  });
});

describe('figures', () => {
  test('a small core is tried on every input', async () => {
    const core = findCore('atan2', { W: 8 });
    const figures = await simulateCore(core, core.operations[0]);
    expect(figures).toMatchObject({ samples: 65_536, mismatches: 0, latency: 9, cyclesPerResult: 1, ulp: 1 / 256 });
    expect(figures.maxErrorUlp).toBeGreaterThan(0.8);
    expect(figures.maxErrorUlp).toBeLessThan(1);
    expect(Math.max(...figures.errorProfile.points.map(([, error]) => error))).toBeCloseTo(figures.maxErrorUlp, 2);
  });

  test("the link's limit allows for framing", () => expect(linkLimit(findCore('atan2'), 3e6)).toBe(72_180));

  test("a board's clock is held against the host's", () => {
    expect(judgeClock(100, 3e8, { min: 2.95, max: 3.04 })).toMatchObject({ agrees: true, mhz: 100 });
    expect(judgeClock(100, 3e8, { min: 5.98, max: 6.02 })).toMatchObject({ agrees: false, mhz: 50 });
  });

  test('a comparison names what got worse, and not what got better or only wavered', () => {
    const [row] = rows;
    const now = { ...row, luts: row.luts * 1.05, ffs: 1, fmaxMHz: row.fmaxMHz * 0.99, latency: row.latency + 1 };
    expect(compareRows(rows, [now]).regressions.map(({ figure }) => figure)).toEqual(['luts', 'latency']);
  });

  test('the Pareto front keeps only what nothing beats', () => {
    const points = [
      [3, 1],
      [1, 5],
      [2, 5],
      [2, 3],
      [4, 1],
    ];
    expect(
      paretoFront(
        points,
        ([cost]) => cost,
        ([, loss]) => loss,
      ),
    ).toEqual([
      [1, 5],
      [2, 3],
      [3, 1],
    ]);
  });
});

describe('reports', () => {
  test("the page needs nothing else, and a user's text stays text in it and in CSV", () => {
    const hostile = { ...rows[0], label: '=1+<script>alert(1)</script>' };
    const page = htmlReport([...rows, hostile]);
    const { document } = parseHTML(page);
    expect(document.querySelectorAll('script, link, img, [src]')).toHaveLength(0);
    expect(document.querySelectorAll('svg').length).toBeGreaterThan(5);
    expect(page).toMatch(/ZipCPU[\s\S]*placed its registers for a Zynq/);
    expect(csvReport([hostile])).toContain("\natan2,'=1+");
  });

  test('a rounded figure is always a number in JSON', () => {
    const most = Number.MAX_VALUE;
    const figures = [most, -most, 1.796e308, Number.POSITIVE_INFINITY, Number.NaN, 1234];
    expect(figures.map((figure) => significant(figure, 3))).toEqual([most, -most, 1.796e308, most, most, 1230]);
  });

  test('a stored file with null for the largest operands opens, and is plotted', () => {
    const [path, most] = [join(scratch(), 'wide.json'), Number.MAX_VALUE];
    const withOperands = (...operands) => ({
      ...rows[0],
      errorProfile: { operand: 'x', points: operands.map((operand) => [operand, 0.5]) },
    });
    writeFileSync(path, formatResults({ rows: [withOperands(null, 1, null)] }));
    const opened = readResults(path).rows;
    expect(opened).toEqual([withOperands(-most, 1, most)]);
    expect(htmlReport(opened)).toContain('2e+308');
  });

  test('results files merge and compare, and another file is never written over', async () => {
    const cwd = scratch();
    writeFileSync(
      join(cwd, 'a.json'),
      formatResults({ rows: rows.slice(0, 1).map((row) => ({ ...row, luts: 9999 })) }),
    );
    writeFileSync(join(cwd, 'b.json'), JSON.stringify(rows.slice(1)));
    const { code, stdout } = await shiftadd(
      ['bench', ...'--from a.json --from b.json --save all.json --csv all.csv --compare'.split(' '), STORED],
      { cwd },
    );
    expect([code, stdout]).toEqual([0, expect.stringMatching(/post-route[\s\S]*Worse than[\s\S]*luts +\d+ +9999/)]);
    expect(readResults(join(cwd, 'all.json')).rows).toHaveLength(rows.length);
    expect((await shiftadd('bench --from a.json --save all.csv', { cwd })).code).toBe(2);
    expect(readFileSync(join(cwd, 'all.csv'), 'utf8')).toMatch(/^core,label,board/);
  });

  test('a bad pass on the virtual board ends with 1', async () => {
    const { code, stdout } = await shiftadd('bench atan2 --speed-test --passes 8 --samples 100 --fault upset --json');
    expect([code, JSON.parse(stdout)]).toMatchObject([
      1,
      [{ source: 'simulated', speedTest: { badPasses: 1, cyclesPerResult: 1 } }],
    ]);
  });
});
