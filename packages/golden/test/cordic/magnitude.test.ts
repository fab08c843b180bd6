import { describe, expect, test } from 'vitest';
import { leftoverAngle, magnitudeOf } from '../../src/cores/cordic/magnitude/model.ts';
import { findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';

/** The datapath starts with absolute values, so one quadrant stands for all 2^24 inputs. */
function worstOfAll({ parameters }) {
  let worst = 0;
  for (let x = 0; x <= 2048; x++) {
    for (let y = 0; y <= 2048; y++) {
      worst = Math.max(worst, Math.abs(magnitudeOf(x, y, parameters) - Math.sqrt(x * x + y * y)));
    }
  }
  return worst;
}

describe('magnitude', () => {
  const core = findCore('magnitude');

  test.each([
    [0, 0, 0n],
    [1, 0, 1n],
    [1, 1, 2n],
    [3, 4, 5n],
    [2047, 0, 2047n],
    [2037, 1691, 2647n],
    [-2048, -2048, 2897n],
    [1721, 2034, 2666n],
    [1279, -1059, 1660n],
  ])('(%i, %i) has the length %i', (x, y, magnitude) => {
    expect(compute(core, { x, y })).toMatchObject({ bits: { magnitude }, violation: undefined });
  });

  test('the ROM holds the arctangent at the centre of each cell', () => {
    for (let row = 0; row < 8; row++) {
      for (let column = 0; column < 8; column++) {
        const angle = Math.min(Math.atan2(32 * (column + 0.5), 512 * (row + 0.5)), Math.atan(1 / 16));
        expect(leftoverAngle(row, column)).toBe(Math.round(128 * angle));
      }
    }
  });

  test('the error is at most 1.61 ulp on all inputs, under a third of that without the ROM', () => {
    const worst = worstOfAll(core);
    expect(worst).toBeLessThanOrEqual(1.61);
    expect(worstOfAll(findCore('magnitude:uncorrected'))).toBeGreaterThan(3 * worst);
  });

  test.each([0, 1, 2, 3, 4])('with G=%i each contract is the worst error, rounded up', (G) => {
    for (const CORRECT of [0, 1]) {
      const sized = findCore('magnitude', { G, CORRECT });
      expect(sized.operations[0].bounds.magnitude.limit).toBe(Math.ceil(100 * worstOfAll(sized)) / 100);
    }
  });
});
