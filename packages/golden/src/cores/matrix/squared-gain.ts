import { pow2 } from '../../math/bits.ts';

// The twin of sa_squared_gain.vh.

export const GAIN_ONE = pow2(72);

/** The square of the gain of circular micro-rotations with shifts 0 to `steps - 1`, where `GAIN_ONE` is 1. */
export function squaredGain(steps: number): bigint {
  let square = GAIN_ONE;
  for (let step = 0; step < steps; step++) square += square >> BigInt(2 * step);
  return square;
}
