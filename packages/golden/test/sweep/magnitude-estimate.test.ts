import { expect, test } from 'vitest';
import { findCore } from '../../src/index.ts';
import { worstError } from '../helpers.ts';

// The error peaks on an axis, on a diagonal or in the direction of the weights.
test('every pair of weights keeps its contract where the error peaks', () => {
  for (let ALPHA = 128; ALPHA <= 256; ALPHA++) {
    for (let BETA = 1; BETA <= 256; BETA++) {
      const records = [
        { x: 1n << 31n, y: 0n },
        { x: 1n << 31n, y: 1n << 31n },
        { x: 1n, y: 1n },
        { x: BigInt(ALPHA) << 22n, y: BigInt(BETA) << 22n },
      ];
      const core = findCore('magnitude-estimate', { W: 32, ALPHA, BETA });
      expect(worstError(core, records)).toBeLessThanOrEqual(core.operations[0].bounds.magnitude.limit);
    }
  }
});
