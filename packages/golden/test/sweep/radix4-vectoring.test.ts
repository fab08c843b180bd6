import { describe, expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { square } from '../cordic/vectors.ts';
import { worstError } from '../helpers.ts';

describe.each([0, 1])('SELECT=%i', (SELECT) => {
  test.each([8, 16, 24, 32])('every 8-bit vector, and random ones, at N=%i', (N) => {
    const core = findCore('radix4-vectoring', { N, SELECT });
    expect(worstError(core, square(core, 128))).toBeLessThan(1);
    expect(worstError(core, take(stimulus(core, N), 300_000))).toBeLessThan(1);
  });
});
