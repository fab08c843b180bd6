import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { worstError } from '../helpers.ts';

const settings = [
  ...[2, 4, 6, 8].map((P) => ['svd', { P }, 800_000 / P ** 2]),
  ...[2, 3, 4, 5, 6, 7, 8].flatMap((DIM) =>
    [8, 10, 13].flatMap((FRAC) => [0, 1].map((SORTED) => ['qr-mimo', { DIM, FRAC, SORTED }, 5000])),
  ),
  ...[11, 16, 24, 25, 40, 53].flatMap((M) =>
    [5, 8, 11].flatMap((EW) =>
      [0, 1].flatMap((HUB) =>
        [M + 2, M + 6].flatMap((N) => [0, 1].map((QR) => ['fp-givens', { QR, HUB, EW, M, N }, 3000])),
      ),
    ),
  ),
];

test.each(settings)('%s with %o keeps its contract', (name, parameters, count) => {
  const core = findCore(name, parameters);
  expect(() => worstError(core, take(stimulus(core, 9), count))).not.toThrow();
});
