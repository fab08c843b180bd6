import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { faultyAngles } from './sincos-circle.ts';

test.each([
  [0, 0n, 0x7fffn],
  [0.25, 0x7fffn, 0n],
  [0.5, 0n, 0x8000n],
  [0.75, 0x8000n, 0n],
  [0.125, 23170n, 23170n],
  [0.625, 0x10000n - 23170n, 0x10000n - 23170n],
  ['30deg', 16383n, 28379n],
])('the sine and cosine of %s', (angle, sin, cos) => {
  expect(compute(findCore('sincos'), { angle })).toMatchObject({ bits: { sin, cos }, violation: undefined });
});

test.each([8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18])('every angle at W=%i is faithful and symmetric', (W) => {
  expect(faultyAngles(findCore('sincos', { W }))).toEqual([]);
});

test.each([19, 20, 21, 22, 23, 24])('samples at W=%i keep the contract, and the diagonal is symmetric', (W) => {
  const core = findCore('sincos', { W });
  expect(worstError(core, take(stimulus(core, W), 5000))).toBeLessThanOrEqual(1);
  const { sin, cos } = compute(core, { angle: 0.125 }).bits;
  expect(sin).toBe(cos);
});
