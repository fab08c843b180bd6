import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { square } from '../cordic/vectors.ts';
import { worstError } from '../helpers.ts';

test.each([1, 4])('all 12-bit vectors with GROUP=%i', (GROUP) => {
  const core = findCore('atan2:w12', { GROUP });
  expect(worstError(core, square(core, 2048))).toBeLessThan(1);
});

test.each(Array.from({ length: 17 }, (_, index) => 8 + index))('every grouping at W=%i', (W) => {
  for (const GROUP of [1, 2, 3, 4, 5, 6]) {
    const core = findCore('atan2', { W, GROUP });
    expect(worstError(core, square(core, 128))).toBeLessThan(1);
    expect(worstError(core, take(stimulus(core, W), 100_000))).toBeLessThan(1);
    const compact = findCore('atan2:compact', { W, GROUP });
    expect(worstError(compact, take(stimulus(compact, W), 100_000))).toBeLessThanOrEqual(1.06);
  }
});
