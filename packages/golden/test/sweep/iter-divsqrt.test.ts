import { expect, test } from 'vitest';
import { findCore } from '../../src/index.ts';
import { quotientBound, worstOfAll, worstQuotient } from '../arith/iter-divsqrt-errors.ts';

// OPS only leaves operations out, so these are all the settings that give different results.
const settings = [8, 9, 10, 11, 12, 13, 14, 15, 16].flatMap((F) =>
  [0, 1].flatMap((METHOD) => [
    { F, METHOD, ITERATIONS: 1 },
    { F, METHOD, ITERATIONS: 2 },
    ...(F < 12 ? [] : [{ F, METHOD, SEED: 1, OPS: 1 }]),
  ]),
);

test.each(settings)('every result is faithful with %o', (overrides) => {
  const { parameters } = findCore('iter-divsqrt', overrides);
  for (const operation of parameters.SEED ? ['recip'] : ['recip', 'sqrt', 'rsqrt']) {
    expect(worstOfAll(parameters, operation), operation).toBeLessThan(1);
  }
  const bound = quotientBound(parameters);
  expect(bound).toBeLessThan(1);
  if (parameters.F <= 10) expect(worstQuotient(parameters)).toBeLessThanOrEqual(bound);
});
