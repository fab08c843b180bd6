import { describe, expect, test } from 'vitest';
import { normalise } from '../../src/cores/explog/highradix/digits.ts';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { cellEnds, everyFraction, logOperands } from './significands.ts';

const RADIX_BITS = [3, 4, 5, 6, 7, 8, 9, 10];

describe('highradix-log', () => {
  const core = findCore('highradix-log');

  test.each([
    [0n, [-1n, 32n, 8n, 0n, 0n], 0n],
    [0x80000000n, [-171n, 16n, 2n, 0n, 0n], 0x67cc8fb3n],
    [0xffffffffn, [-256n, 0n, 0n, 0n, 4n], 0xb17217f7n],
  ])('the digits and the logarithm of 1 + %i / 2^32', (fraction, digits, result) => {
    expect(normalise(fraction, 32, 7, 36, 5).digits).toEqual(digits);
    expect(core.model({ x: 2n ** 32n + fraction, y: 0n })).toEqual({ result, invalid: 0n });
  });

  test('32 bits take 5 iterations and are below 0.75 ulp', () => {
    expect(core.timing).toEqual({ latency: 7, cyclesPerResult: 5 });
    expect(core.operations[0].bounds.result).toEqual({ limit: 0.75, inclusive: false });
    const records = [...logOperands(core, cellEnds(32, 7)), ...take(stimulus(core, 2), 20_000)];
    expect(worstError(core, records)).toSatisfy((error) => error > 0.6 && error < 0.75);
  });

  test('y extends the range, and x below 1 is flagged', () => {
    expect(Number(compute(core, { x: 1.25, y: -3 * Math.LN2 }).exact.result)).toBeCloseTo(Math.log(1.25 / 8), 9);
    expect(compute(core, { x: 0.999 })).toMatchObject({ bits: { result: 0n }, flags: ['invalid'] });
  });

  test.each([
    [16, [4, 4, 3, 3, 2, 2]],
    [24, [6, 5, 4, 4, 3, 3]],
    [32, [8, 7, 6, 5, 4, 4]],
    [53, [14, 11, 9, 8, 7, 6]],
    [64, [16, 13, 11, 10, 8, 7]],
  ])("%i bits take the paper's cycles at radix 16, 32, 64, 128, 256 and 1024", (W, cycles) => {
    expect([4, 5, 6, 7, 8, 10].map((B) => findCore('highradix-log', { W, B }).timing.cyclesPerResult)).toEqual(cycles);
  });

  // The second residual is linear within a cell, so the ends of the cells cover every x.
  test.each(RADIX_BITS)("with B=%i a first digit in quarters meets the paper's bound on the second", (B) => {
    const r = 2 ** B;
    const seconds = [...cellEnds(32, B)].map((fraction) =>
      Math.abs(Number(normalise(fraction, 32, B, 40, 2).digits[1])),
    );
    expect(Math.max(...seconds)).toBeLessThanOrEqual(Math.min(0.4 * r, (Math.sqrt(3) * r) / 4 - 3 / 8));
  });

  test.each(RADIX_BITS)(
    'with B=%i every 12-bit operand is within the contract, and no width promises less than 1 ulp',
    (B) => {
      const narrow = findCore('highradix-log', { W: 12, B });
      expect(worstError(narrow, logOperands(narrow, everyFraction(12)))).toBeLessThan(1);
      for (let W = 12; W <= 64; W++) {
        expect(findCore('highradix-log', { W, B }).operations[0].bounds.result.limit).toBeLessThanOrEqual(1);
      }
    },
  );

  test.each([{ W: 53 }, { W: 64, B: 8 }, { W: 64, B: 3, YI: 16 }])('the contract holds with %o', (parameters) => {
    const wide = findCore('highradix-log', parameters);
    expect(worstError(wide, take(stimulus(wide, 3), 500))).toBeLessThan(1);
  });
});
