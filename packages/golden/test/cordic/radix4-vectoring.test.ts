import { describe, expect, test } from 'vitest';
import { vectoringDigits } from '../../src/cores/cordic/radix4-vectoring/model.ts';
import { tableDigit } from '../../src/cores/cordic/radix4-vectoring/table-loop.ts';
import { findCore, fitToWires, signed, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { square } from './vectors.ts';

describe('radix4-vectoring', () => {
  const core = findCore('radix4-vectoring');

  test.each([
    [24576n, 16384n, [1, -1, 1, -1, 0, 1, -1, 1, 0], 3063436n, 19268n, 29537n],
    [0n, -32768n, [-2, -2, 0, 0, 0, 0, 0, 0, 0], 5242880n, -51472n, 32768n],
    [-32768n, -32768n, [1, 0, 0, 0, 0, 0, 0, 0, 0], 2965821n, -77208n, 46341n],
    [3n, 4n, [1, 1, -2, 1, 1, 2, -1, 1, -2], 3081288n, 30385n, 5n],
    [9170n, 4358n, [0, 2, 0, -1, -1, -1, 2, 0, 1], 2344990n, 14537n, 10153n],
  ])('(%i, %i) has the digits %j', (x, y, digits, gain, angle, magnitude) => {
    expect(vectoringDigits(x, y, core.parameters)).toMatchObject({ angle: digits, gain });
    const results = core.model(fitToWires(core.inputs, { x, y }));
    expect([signed(results.angle, 18), results.magnitude]).toEqual([angle, magnitude]);
  });

  test('(0, 0) is flagged, and gives zeros', () => {
    expect(compute(core, { x: 0, y: 0 })).toMatchObject({ bits: { angle: 0n, magnitude: 0n }, flags: ['invalid'] });
  });

  describe.each([0, 1])('with SELECT=%i', (SELECT) => {
    test.each([8, 16, 24, 32])('corners, tiny vectors and random ones are below 1 ulp at N=%i', (N) => {
      const sized = findCore('radix4-vectoring', { N, SELECT });
      const count = SELECT ? 1000 : 5000;
      expect(worstError(sized, [...square(sized, SELECT ? 10 : 24), ...take(stimulus(sized, N), count)])).toBeLessThan(
        1,
      );
    });
  });

  test('every cell of the digit table keeps the residual within x', () => {
    let cells = 0;
    for (let xEstimate = 7; xEstimate < 42; xEstimate++) {
      for (let wEstimate = -88; wEstimate < 88; wEstimate++) {
        const digit = tableDigit(xEstimate, wEstimate);
        for (const x of [Math.max(0.5, xEstimate / 16), (xEstimate + 2) / 16]) {
          // Only |w| <= 4x can occur.
          const reachable = [wEstimate / 8, (wEstimate + 2) / 8].filter((w) => Math.abs(w) <= 4 * x);
          if (reachable.some((w) => Math.abs(w - digit * x) > x)) expect.fail(`cell ${xEstimate}, ${wEstimate}`);
          cells += reachable.length;
        }
      }
    }
    expect(cells).toBeGreaterThan(10_000);
  });

  test('without skipping, the angle takes 12 cycles and the magnitude 22, plus 3 or 4 for the ports', () => {
    const latency = (MAGNITUDE) => findCore('radix4-vectoring:no-skip', { MAGNITUDE }).timing.latency;
    expect([latency(0), latency(1)]).toEqual([
      { min: 15, max: 15 },
      { min: 26, max: 26 },
    ]);
  });
});
