import { expect, test } from 'vitest';
import { refine, unseededSteps } from '../../src/cores/arith/iter-divsqrt/model.ts';
import { bipartiteSeed, reciprocalSeed } from '../../src/cores/arith/iter-divsqrt/seeds.ts';
import { findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';
import { quotientBound, worstOfAll, worstQuotient } from './iter-divsqrt-errors.ts';

const settings = (overrides) => findCore('iter-divsqrt', overrides).parameters;

test.each([
  ['div', { a: 1.5, b: 1.2 }, { quotient: '1.25' }],
  ['div', { a: 1, b: 1 }, { quotient: '1' }],
  ['recip', { x: 1.6 }, { result: '0.625' }],
  ['sqrt', { x: 2.25 }, { root: '1.5' }],
  ['rsqrt', { x: 1 }, { result: '1' }],
])('%s of %o', (operation, values, exact) => {
  for (const METHOD of [0, 1]) {
    expect(compute(findCore('iter-divsqrt', { METHOD }), values, operation)).toMatchObject({ exact, flags: [] });
  }
});

test.each([
  ['div', { a: 0.5, b: 1 }],
  ['div', { a: 1, b: 0 }],
  ['recip', { x: 2 }],
  ['sqrt', { x: 0.99 }],
])('%s of %o is invalid', (operation, values) => {
  expect(compute(findCore('iter-divsqrt'), values, operation)).toMatchObject({
    flags: ['invalid'],
    violation: undefined,
  });
});

test.each([
  [0, 'recip', 0.55],
  [0, 'sqrt', 0.75],
  [0, 'rsqrt', 0.57],
  [1, 'sqrt', 0.61],
])('METHOD=%i: the worst %s of all is %f ulp off', (METHOD, operation, worst) => {
  expect(worstOfAll(settings({ METHOD }), operation)).toBeCloseTo(worst, 2);
});

test.each([
  [0, 0.7],
  [1, 0.72],
])('METHOD=%i: no quotient is more than %f ulp off', (METHOD, limit) => {
  expect(quotientBound(settings({ METHOD }))).toBeLessThan(limit);
  const small = settings({ METHOD, F: 8 });
  expect(worstQuotient(small)).toBeLessThanOrEqual(quotientBound(small));
});

test('the bipartite tables alone are within 0.81 ulp', () => {
  expect(worstOfAll(findCore('iter-divsqrt:bipartite').parameters, 'recip')).toBeCloseTo(0.81, 2);
  expect(bipartiteSeed(1)).toBe(1);
});

test.each([0.415, 0.678, 0.83, 0.912].map((gain, guardBits) => [guardBits, gain]))(
  'with %i guard bits, m address bits give a seed of m + %f bits',
  (guardBits, gain) => {
    for (const m of [6, 8, 10]) {
      const errors = Array.from({ length: 2 ** m }, (_, row) => {
        const seed = reciprocalSeed(1 + row / 2 ** m, m, guardBits);
        return Math.max(1 - seed * (1 + row / 2 ** m), seed * (1 + (row + 1) / 2 ** m) - 1);
      });
      expect(-Math.log2(Math.max(...errors))).toBeGreaterThanOrEqual(m + gain);
    }
  },
);

test("Newton's steps from 1 towards 1 / 0.8", () => {
  let x = 1;
  for (const expected of [1.2, 1.248, 1.2499968]) {
    x = refine(x, { error: 0.8 * x - 1, fraction: 40 }, 40);
    expect(x).toBeCloseTo(expected, 9);
  }
});

test("the book's 1.5 / 1.2 is 320 after two factors, and its third spoils that", () => {
  expect(unseededSteps(384, 307, 3)).toEqual([
    { factor: 205, quotient: 307 },
    { factor: 267, quotient: 320 },
    { factor: 257, quotient: 321 },
  ]);
  expect(compute(findCore('iter-divsqrt:textbook'), { a: 1.5, b: 1.2 }).bits.result).toBe(320n);
});

test("the book's divider reaches its bound at b = 1.5, and fails near 2", () => {
  const core = findCore('iter-divsqrt:textbook');
  expect(compute(core, { a: '0x1ff', b: 1.5 }).errorUlp).toBeCloseTo(22.67, 2);
  const { bits, flags } = compute(core, { a: '0x1ff', b: '0x1ff' });
  expect([bits.result < 8n, flags]).toEqual([true, ['invalid']]);
});
