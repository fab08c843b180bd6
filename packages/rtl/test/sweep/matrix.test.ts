import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench } from '../../src/index.ts';

test.each([
  ['svd', { P: 6, VECTORS: 0 }],
  ['qr-mimo', { DIM: 2, SORTED: 1, FRAC: 13 }],
  ['qr-mimo', { DIM: 3, SORTED: 1 }],
  ['qr-mimo', { DIM: 5, FRAC: 8 }],
  ['qr-mimo', { DIM: 8, SORTED: 1 }],
  ['fp-givens', { QR: 0, HUB: 0, EW: 11, M: 11, N: 16 }],
  ['fp-givens', { QR: 0, EW: 5, M: 26, N: 32 }],
  ['fp-givens', { QR: 0, HUB: 0, EW: 5, M: 53, N: 59 }],
])('%s with %o conforms', async (name, parameters) => {
  const bench = await CoreBench.open(findCore(name, parameters));
  for (const [check, run] of Object.entries(CONFORMANCE_CHECKS))
    expect(() => run(bench, { seed: 2, count: 200 }), check).not.toThrow();
});
