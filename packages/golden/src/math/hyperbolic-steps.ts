import { pow2, roundShift } from './bits.ts';
import { floorRoot, LOG_GUARD, logRatio } from './logs.ts';

// The twin of sa_hyperbolic.vh.

/** The shifts from 1 to `last`, with 4, 13 and 40 twice. */
export function hyperbolicShifts(last: number): number[] {
  const shifts = Array.from({ length: last }, (_, index) => index + 1);
  return shifts.flatMap((shift) => ([4, 13, 40].includes(shift) ? [shift, shift] : [shift]));
}

/** atanh(2^-shift) to nearest, in natural units or divided by ln 2. */
export function hyperbolicAngle(shift: number, base: 'e' | 2, places: number): bigint {
  return logRatio(pow2(shift) + 1n, pow2(shift) - 1n, base, places - 1);
}

/** One over the gain of the shifts up to `lastShift` and of the factors 1 - 2^-k for k = 2 to `expansions` + 1. */
export function hyperbolicInverseGain(expansions: number, lastShift: number, places: number): bigint {
  let square = pow2(2 * (places + LOG_GUARD));
  for (let k = 2; k < expansions + 2; k++) square = (square << BigInt(2 * k)) / (pow2(k + 1) - 1n);
  for (const shift of hyperbolicShifts(lastShift)) square += square / (pow2(2 * shift) - 1n);
  return roundShift(floorRoot(square), LOG_GUARD);
}
