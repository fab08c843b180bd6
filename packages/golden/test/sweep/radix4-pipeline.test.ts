import { describe, expect, test } from 'vitest';
import { digitRecoder } from '../../src/cores/cordic/radix4-pipeline/model.ts';
import { findCore } from '../../src/index.ts';
import { everyAngle } from '../cordic/radix4-angles.ts';
import { worstError } from '../helpers.ts';

// The error is linear in the vector but for truncation, so it peaks at the corners of the domain.
const VECTORS = [
  [1, 0],
  [1, 1],
  [1, -1],
  [-0.9993, -0.9987],
];

describe.each([0, 1])('REDUNDANT=%i', (REDUNDANT) => {
  test.each([6, 7, 8])('every 16-bit angle with GUARD=%i', (GUARD) => {
    const core = findCore('radix4-pipeline', { REDUNDANT, GUARD });
    for (const { name, bounds } of core.operations) {
      for (const vector of VECTORS)
        expect(worstError(core, everyAngle(core, name, vector))).toBeLessThan(bounds.x.limit);
    }
  });

  test.each([7, 8])('24-bit angles with GUARD=%i', (GUARD) => {
    const core = findCore('radix4-pipeline', { N: 24, REDUNDANT, GUARD });
    for (const { name, bounds } of core.operations) {
      expect(worstError(core, everyAngle(core, name, [1, 1], 251))).toBeLessThan(bounds.x.limit);
    }
  });

  // The second hyperbolic stage has no margin, so a change to the selection can fail on a handful of angles.
  test.each([7, 8])('every 24-bit hyperbolic angle converges with GUARD=%i', (GUARD) => {
    const recode = digitRecoder({ N: 24, REDUNDANT, GUARD }, -1);
    const angles = Array.from({ length: 13 }, (_, rotation) => Math.atanh(2 ** -Math.max(1, 2 * rotation)));
    let worst = 0;
    for (let z = -1.75 * 2 ** 22; z <= 1.75 * 2 ** 22; z++) {
      const turned = recode(BigInt(z) << BigInt(GUARD)).reduce((sum, digit, step) => sum + digit * angles[step], 0);
      worst = Math.max(worst, Math.abs(turned * 2 ** 22 - z));
    }
    expect(worst).toBeLessThan(0.25);
  });
});
