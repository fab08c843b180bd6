import { describe, expect, test } from 'vitest';
import { MATRIX_FAMILIES, withSingularValues } from '../../src/cores/matrix/samples.ts';
import { CordicModule } from '../../src/cores/matrix/svd/cordic.ts';
import { blockAngles, exchangeOrder } from '../../src/cores/matrix/svd/model.ts';
import { singularValues } from '../../src/cores/matrix/svd/reference.ts';
import { withNorm } from '../../src/cores/matrix/svd/samples.ts';
import { findCore, Random, signed, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { errorLists, largest, named } from './helpers.ts';

const EXAMPLE = [
  [0.125, 0.25],
  [0.375, 0.5],
];

test('the worked example', () => {
  const words = EXAMPLE.map((row) => row.map((entry) => entry * 2 ** 20));
  expect(blockAngles(new CordicModule(), words, 0)).toEqual([436722, 643706]);
  const { bits } = compute(findCore('svd:2x2'), named('a', EXAMPLE));
  const raw = (names) => names.split(' ').map((name) => Number(signed(bits[name], 16)));
  expect(raw('s0 s1')).toEqual([22385, 1499]);
  expect(raw('u00 u01 u10 u11')).toEqual([6628, -14983, 14983, 6628]);
  expect(raw('v00 v01 v10 v11')).toEqual([9438, 13393, 13393, -9438]);
});

test.each([2, 4, 8])('the reference finds the singular values that a matrix of size %i was built from', (size) => {
  const random = new Random(size);
  for (let trial = 0; trial < 100; trial++) {
    const values = Array.from({ length: size }, () => random.pick([0, 1e-7, 0.5, 1, random.fraction()]));
    const found = singularValues(withSingularValues(random, values));
    for (const [k, value] of values.sort((a, b) => b - a).entries()) expect(found[k]).toBeCloseTo(value, 10);
  }
});

test.each([2, 4, 6, 8])('a sweep of size %i pairs every two rows, and restores their order', (size) => {
  const start = Array.from({ length: size }, (_, k) => k);
  const pairs = new Set();
  let rows = start;
  for (let step = 1; step < size; step++) {
    for (let k = 0; k < size; k += 2) pairs.add(`${rows.slice(k, k + 2).sort()}`);
    rows = exchangeOrder(size).map((from) => rows[from]);
  }
  expect([pairs.size, rows]).toEqual([(size * (size - 1)) / 2, start]);
});

describe.each(Object.entries(MATRIX_FAMILIES))('%s', (_, family) => {
  test.each([
    ['svd', 4, 60, [2, 5, 6]],
    ['svd:2x2', 2, 60, [2, 5, 6]],
    ['svd:8x8', 8, 4, [4, 8, 10]],
  ])('%s keeps its bounds at full scale', (id, size, count, [values, reconstruction, orthogonality]) => {
    const random = new Random(3);
    const errors = errorLists(findCore(id), count, () => withNorm(family(random, size), 1));
    expect(largest(errors.values)).toBeLessThanOrEqual(values);
    expect(largest(errors.reconstruction)).toBeLessThanOrEqual(reconstruction);
    expect(largest(errors.orthogonality)).toBeLessThanOrEqual(orthogonality);
  });
});

test('a 6x6 keeps the contract', () => {
  const core = findCore('svd', { P: 6 });
  expect(worstError(core, take(stimulus(core, 1), 80))).toBeLessThanOrEqual(10);
});

test('a matrix whose entries fit, but whose norm does not, is flagged', () => {
  const filled = (entry) => named('a', new Array(4).fill(new Array(4).fill(entry)));
  const flagsOf = (entry) => compute(findCore('svd'), filled(entry)).flags;
  expect([0.25, 0.26, 0.5, -1].map(flagsOf)).toEqual([[], ['overflow'], ['overflow'], ['overflow']]);
});

test('partial normalisation keeps the arctangent of any short vector within 2^-16 rad', () => {
  const worst = (normalise) => {
    const random = new Random(5);
    const errors = Array.from({ length: 5000 }, () => {
      const [length, angle] = [2 ** (21 * random.fraction()), 2 * Math.PI * random.fraction()];
      const [x, y] = [Math.round(length * Math.cos(angle)) | 0, Math.round(length * Math.sin(angle)) | 0];
      return Math.abs(new CordicModule().load(x, y).arctangent(normalise) * 2 ** -20 - Math.atan(y / x));
    });
    return largest(errors);
  };
  expect(worst(true)).toBeLessThan(2 ** -16);
  expect(worst(false)).toBeGreaterThan(0.1);
});
