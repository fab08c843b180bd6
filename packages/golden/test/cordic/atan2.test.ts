import { describe, expect, test } from 'vitest';
import { angleTables } from '../../src/cores/cordic/atan2/model.ts';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { square } from './vectors.ts';

describe('atan2', () => {
  const core = findCore('atan2');

  test.each([
    [1, 0, 0n],
    [0, 1, 16384n],
    [-1, 0, 32768n],
    [0, -1, 49152n],
    [1, 1, 8192n],
    [3, 4, 9672n],
    [-32768, -32768, 40960n],
    [12345, -6789, 60291n],
    [32767, -1, 0n],
  ])('(%i, %i) has the angle %i', (x, y, angle) => {
    expect(compute(core, { x, y })).toMatchObject({ bits: { angle }, flags: [], violation: undefined });
  });

  test('the worst vectors keep the bounds', () => {
    expect(compute(core, { x: -25046, y: 1985 }).errorUlp).toBeCloseTo(0.927, 3);
    expect(compute(findCore('atan2:compact'), { x: 5823, y: -5878 }).errorUlp).toBeCloseTo(1.027, 3);
  });

  test('(0, 0) is flagged', () => {
    expect(compute(core, { x: 0, y: 0 })).toMatchObject({ bits: { angle: 34567n }, flags: ['invalid'] });
  });

  test('the default has tables of 6, 4, 4 and 3 decisions', () => {
    const tables = angleTables(core.parameters);
    expect(tables.map(({ entries }) => entries.length)).toEqual([64, 16, 16, 8]);
    expect(tables.map(({ entries }) => entries[0])).toEqual([542646, 9777, 611, 36]);
  });

  test.each([
    [12, { G: 4, FX: 6, FY: 12, KX: 5 }],
    [16, { G: 4, FX: 10, FY: 16, KX: 7 }],
    [24, { G: 5, FX: 18, FY: 24, KX: 10 }],
  ])('W=%i has the trimmed sizes', (W, sizes) => {
    expect(findCore('atan2', { W }).parameters).toMatchObject(sizes);
  });

  test.each(Array.from({ length: 17 }, (_, index) => 8 + index))('tiny vectors are below 1 ulp at W=%i', (W) => {
    for (const GROUP of [1, 4]) {
      const sized = findCore('atan2', { W, GROUP });
      expect(worstError(sized, square(sized, 24))).toBeLessThan(1);
    }
  });

  test('the compact preset flags vectors up to 8192 long, and no much longer ones', () => {
    const compact = findCore('atan2:compact');
    expect(compute(compact, { x: 8192, y: 0 }).flags).toEqual(['invalid']);
    expect(compute(compact, { x: -5792, y: 5792 }).flags).toEqual(['invalid']);
    expect(compute(compact, { x: 0, y: -8300 }).flags).toEqual([]);
    expect(worstError(compact, take(stimulus(compact, 2), 50_000))).toBeLessThanOrEqual(1.06);
  });

  test.each([{ FY: 13 }, { FX: 6 }, { KX: 4 }, { G: 2 }])(
    'with %o the error passes 1 ulp, and the contract says so',
    (less) => {
      const reduced = findCore('atan2', less);
      expect(
        worstError(reduced, [...square(reduced, 64), ...take(stimulus(reduced, 1), 30_000)]),
      ).toBeGreaterThanOrEqual(1);
      expect(reduced.operations[0].contract).toMatch(/at most/);
    },
  );
});
