import { expect, test } from 'vitest';
import { reciprocal } from '../../src/cores/cordic/fp-div/model.ts';
import { findCore, stimulus, take } from '../../src/index.ts';
import { worstError } from '../helpers.ts';

// The error bound follows from this closed form.
test('every reciprocal is the floor of the true one, made odd', () => {
  let wrong = 0;
  for (let divisor = 1n << 23n; divisor < 1n << 24n; divisor++) {
    if (reciprocal(divisor, 32) !== (((1n << 54n) / divisor) | 1n)) wrong++;
  }
  expect(wrong).toBe(0);
});

test.each(Array.from({ length: 57 }, (_, index) => 8 + index))('ITER=%i keeps its contract', (ITER) => {
  const core = findCore('fp-div', { ITER });
  expect(() => worstError(core, take(stimulus(core, ITER), 20_000))).not.toThrow();
});
