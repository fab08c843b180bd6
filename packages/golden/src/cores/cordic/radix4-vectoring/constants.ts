import { ANGLE_FRACTION, angleSeries } from '../../../math/angles.ts';
import { pow2, roundShift } from '../../../math/bits.ts';

// The twins of the constant functions in sa_radix4_vectoring_sum.v, _gain.v and _digit.v.

const TWO_PI = 32n * angleSeries(5n, false) - 8n * angleSeries(239n, false);
const GAIN_POINT = 48;

export function halfTurn(fraction: number): bigint {
  return roundShift(TWO_PI >> 1n, ANGLE_FRACTION - fraction);
}

function unroundedAngle(step: number, size: number): bigint {
  if (size === 0) return 0n;
  if (step === 0) return size === 1 ? TWO_PI >> 3n : (TWO_PI >> 2n) - angleSeries(2n, false);
  if (size < 3) return angleSeries(pow2(2 * step + 1 - size), false);
  let sum = 0n;
  let power = 3n * pow2(ANGLE_FRACTION - 2 * step);
  for (let odd = 1n; power !== 0n; odd += 2n) {
    sum += (odd & 2n ? -power : power) / odd;
    power = (9n * power) >> BigInt(4 * step);
  }
  return sum;
}

/** atan(size / 4^step) in radians. */
export function stepAngle(step: number, size: number, fraction: number): bigint {
  return roundShift(unroundedAngle(step, size), ANGLE_FRACTION - fraction);
}

function stepGain(step: number, size: number): bigint {
  const square = pow2(2 * GAIN_POINT) + BigInt(size * size) * pow2(2 * GAIN_POINT - 4 * step);
  let root = pow2(GAIN_POINT + 1);
  for (let round = 0; round < 7; round++) root = (root + square / root) >> 1n;
  return root;
}

/** The gain of the first rotations, from their digits. */
export function tabledGain(digits: readonly number[], fraction: number): bigint {
  const gains = digits.map((digit, step) => stepGain(step, Math.abs(digit)));
  const product = gains.reduce((total, gain) => (total * gain) >> BigInt(GAIN_POINT));
  return roundShift(product, GAIN_POINT - fraction);
}

/** The least estimate of w, in quarters, that takes `digit` or more when that of x is `row` sixteenths. */
export function digitBoundary(row: number, digit: number): number {
  const lowest = Math.ceil(((digit - 1) * (digit > 1 ? row + 2 : row)) / 4);
  const highest = Math.floor((digit * (digit > 0 ? row : row + 2) - 2) / 4);
  return Math.ceil((lowest + highest) / 2);
}
