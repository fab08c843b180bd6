import { pow2 } from './bits.ts';

// The twin of sa_angles.vh. For models only: a reference takes its mathematics from a library.

/** Fraction bits of every angle here. */
export const ANGLE_FRACTION = 72;

/** atan(1/divisor), or atanh(1/divisor), in radians. */
export function angleSeries(divisor: bigint, hyperbolic: boolean): bigint {
  let sum = 0n;
  for (let odd = 1n, power = pow2(ANGLE_FRACTION) / divisor; power !== 0n; odd += 2n, power /= divisor * divisor) {
    sum += odd & 2n && !hyperbolic ? -(power / odd) : power / odd;
  }
  return sum;
}

const TWO_PI = 32n * angleSeries(5n, false) - 8n * angleSeries(239n, false);

/** atan(2^-shift) in turns. Shift -1 stands for a quarter turn. */
export function atanTurns(shift: number): bigint {
  if (shift <= 0) return pow2(ANGLE_FRACTION - 3 - shift);
  return (angleSeries(pow2(shift), false) << BigInt(ANGLE_FRACTION)) / TWO_PI;
}
