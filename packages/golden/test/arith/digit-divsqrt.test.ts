import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';

test.each([
  [0, 234, 50, 4, 34, []],
  [0, 234, 3, 78, 0, []],
  [0, 234, 1, 234, 0, []],
  [0, 234, 0, 65535, 234, ['invalid']],
  [0, 65535, 65535, 1, 0, []],
  [1, -234, 50, -4, -34, []],
  [1, 234, -50, -4, 34, []],
  [1, -234, -50, 4, -34, []],
  [1, -234, 0, -1, -234, ['invalid']],
  [1, -32768, 1, -32768, 0, []],
  [1, -32768, -1, -32768, 0, ['overflow']],
])('SIGNED=%i: %i / %i is %i, remainder %i', (SIGNED, a, b, quotient, remainder, flags) => {
  expect(compute(findCore('digit-divsqrt', { SIGNED }), { a, b })).toMatchObject({
    exact: { quotient: `${quotient}`, remainder: `${remainder}` },
    flags,
    violation: undefined,
  });
});

test.each([
  [0, 0, 0],
  [234, 15, 9],
  [2 ** 32 - 1, 65535, 131070],
])('the root of %i is %i, remainder %i', (x, root, remainder) => {
  expect(compute(findCore('digit-divsqrt'), { x }, 'sqrt')).toMatchObject({
    exact: { root: `${root}`, remainder: `${remainder}` },
    flags: [],
    violation: undefined,
  });
});

test.each([2, 17, 64])('the model is exact at W=%i', (W) => {
  const core = findCore('digit-divsqrt', { W, SIGNED: W % 2 });
  expect(worstError(core, take(stimulus(core, W), 1000))).toBe(0);
});

test.each([
  [{ ARRAY: 1 }, 'OPS must be 1 or 2'],
  [{ OPS: 1, ARRAY: 1, METHOD: 2 }, 'METHOD must be'],
  [{ SPACING: 2 }, 'SPACING must be 1'],
  [{ OPS: 2, SIGNED: 1 }, 'SIGNED must be 0'],
])('%o is refused', (overrides, message) => expect(() => findCore('digit-divsqrt', overrides)).toThrow(message));
