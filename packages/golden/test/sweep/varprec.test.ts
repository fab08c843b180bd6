import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { worstError } from '../helpers.ts';

test.each([0, 1])('every length and mode with G=%i', (G) => {
  const core = findCore('varprec', { G });
  for (const operation of core.operations) {
    expect(() => worstError(core, take(stimulus(core, 5, operation), 3000))).not.toThrow();
  }
});
