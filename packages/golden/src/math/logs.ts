import { bitLength, pow2, roundShift } from './bits.ts';

// The twin of sa_logs.vh. For models only: a reference takes its mathematics from a library.

export const LOG_GUARD = 12;
export const LN2_PLACES = 104;

/** ln(larger / smaller) from the series of atanh. The last 7 of its fraction bits may be wrong. */
export function logSeries(larger: bigint, smaller: bigint, places: number): bigint {
  let power = ((larger - smaller) << BigInt(places)) / (larger + smaller);
  const square = (power * power) >> BigInt(places);
  let sum = 0n;
  for (let odd = 1n; power !== 0n; odd += 2n) {
    sum += (2n * power) / odd;
    power = (power * square) >> BigInt(places);
  }
  return sum;
}

export const LN2 = logSeries(2n, 1n, LN2_PLACES);

/** The logarithm of `over / under`, to nearest. */
export function logRatio(over: bigint, under: bigint, base: 'e' | 2, places: number): bigint {
  const guarded = places + LOG_GUARD;
  const natural = over < under ? -logSeries(under, over, guarded) : logSeries(over, under, guarded);
  return roundShift(base === 2 ? (natural << BigInt(LN2_PLACES)) / LN2 : natural, LOG_GUARD);
}

/** 2^(over / under) to nearest, for a ratio from 0 to 1. */
export function twoToRatio(over: number, under: number, places: number): bigint {
  const argument = (LN2 * BigInt(over)) / BigInt(under);
  let sum = 0n;
  for (let order = 1n, power = pow2(places + LOG_GUARD); power !== 0n; order++) {
    sum += power;
    power = ((power * argument) >> BigInt(LN2_PLACES)) / order;
  }
  return roundShift(sum, LOG_GUARD);
}

/** The square root of a positive number, rounded down. */
export function floorRoot(radicand: bigint): bigint {
  let root = pow2(Math.ceil(bitLength(radicand) / 2));
  while (root * root > radicand) root = (root + radicand / root) >> 1n;
  return root;
}
