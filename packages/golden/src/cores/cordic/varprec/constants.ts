import { abs, pow2, roundShift } from '../../../math/bits.ts';

// The twins of the constant functions in sa_varprec_angles.v and sa_varprec_factors.v.

export const WORD_BITS = 16;
/** Fraction bits of a row of the angle table: nine words, less two integer bits. */
export const TABLE_FRACTION = 142;
const POINT = 160;
const ONE = pow2(POINT);
const LAST_FACTOR_SHIFT = 131;

function arctangent(divisor: bigint): bigint {
  let sum = 0n;
  let power = ONE / divisor;
  for (let term = 0n; power !== 0n; term++) {
    sum += ((term & 1n ? -1n : 1n) * power) / (2n * term + 1n);
    power /= divisor * divisor;
  }
  return sum;
}

/** atan(2^-shift) in radians. */
export function tableAngle(shift: number): bigint {
  const angle = shift === 0 ? 4n * arctangent(5n) - arctangent(239n) : arctangent(pow2(shift));
  return roundShift(angle, POINT - TABLE_FRACTION);
}

function timesFactorSquared(value: bigint, shift: number): bigint {
  const sign = value > ONE ? -1n : 1n;
  const once = value + sign * (value >> BigInt(shift));
  return once + sign * (once >> BigInt(shift));
}

/** The factors that cancel the gain: k stands for 1 + 2^-k, and -k for 1 - 2^-k. Each is the best single choice. */
export function scalingFactors(): number[] {
  let squaredGain = ONE;
  for (let shift = 0; shift < POINT / 2; shift++) squaredGain += squaredGain >> BigInt(2 * shift);
  const factors: number[] = [];
  for (let shift = 1; shift <= LAST_FACTOR_SHIFT; ) {
    const coarse = timesFactorSquared(squaredGain, shift);
    if (abs(timesFactorSquared(squaredGain, shift + 1) - ONE) < abs(coarse - ONE)) {
      shift++;
    } else {
      factors.push(squaredGain > ONE ? -shift : shift);
      squaredGain = coarse;
    }
  }
  return factors;
}

/** The steps for one length. */
export interface Schedule {
  /** With the guard word. */
  readonly words: number;
  readonly factors: readonly number[];
  readonly rotations: number;
  /** Rotations that take their angle from the table. */
  readonly tabled: number;
}

const FACTORS = scalingFactors();

export function scheduleFor(length: number, guardWords: number): Schedule {
  const bits = WORD_BITS * length;
  return {
    words: length + guardWords,
    factors: FACTORS.filter((factor) => Math.abs(factor) <= (guardWords ? bits + 3 : bits - 2)),
    rotations: guardWords ? bits + 1 : bits - 1,
    tabled: Math.ceil(bits / 3) + 1,
  };
}
