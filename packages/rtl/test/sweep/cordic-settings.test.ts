import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench } from '../../src/index.ts';

// The ends of the parameter ranges, which no preset reaches.
const SETTINGS = [
  ['magnitude', { G: 0, SPACING: 12 }],
  ['magnitude', { G: 4, SPACING: 5 }],
  ['magnitude', { G: 1, CORRECT: 0, SPACING: 2 }],
  ['fp-div', { ITER: 8 }],
  ['fp-div', { ITER: 24, UNROLLED: 1 }],
  ['fp-div', { ITER: 25 }],
  ['fp-div', { ITER: 64 }],
  ['varprec', { LMAX: 1, G: 0 }],
  ['varprec', { LMAX: 3 }],
  ['radix4-vectoring', { N: 8 }],
  ['radix4-vectoring', { N: 24, GUARD: 8 }],
  ['radix4-vectoring', { N: 32 }],
  ['radix4-vectoring', { N: 8, SELECT: 1 }],
  ['radix4-vectoring', { N: 24, SELECT: 1, MAGNITUDE: 0 }],
  ['radix4-vectoring', { N: 32, SELECT: 1 }],
  ['radix4-pipeline', { N: 24 }],
  ['radix4-pipeline', { N: 24, REDUNDANT: 0, GUARD: 8 }],
];

test.each(SETTINGS)('%s with %o conforms', async (name, parameters) => {
  const bench = await CoreBench.open(findCore(name, parameters));
  for (const [check, run] of Object.entries(CONFORMANCE_CHECKS)) {
    expect(() => run(bench, { seed: 1, count: 1000 }), check).not.toThrow();
  }
});
