import { abs, pow2, roundShift } from '../../../math/bits.ts';
import { LN2, LN2_PLACES, LOG_GUARD, logRatio } from '../../../math/logs.ts';

// The twin of sa_highradix.vh and sa_highradix_digits, for the radix 2^B.

/** Four times the first digit, from the top B + 1 fraction bits of x. */
export function firstQuarters(column: bigint, B: number): bigint {
  return (pow2(2 * B + 5) / (pow2(B + 2) + 2n * column + 1n) + 1n) / 2n - pow2(B + 2);
}

/** The logarithm of 1 + amount * 2^-shift. */
export function factorLog(amount: bigint, shift: number, base: 'e' | 2, places: number): bigint {
  return logRatio(pow2(shift) + amount, pow2(shift), base, places);
}

/** amount / ln 2. */
export function linearLog2(amount: bigint, places: number): bigint {
  const size = (abs(amount) << BigInt(places + LOG_GUARD + LN2_PLACES)) / LN2;
  return roundShift(amount < 0n ? -size : size, LOG_GUARD);
}

export interface Normalisation {
  /** The first in quarters. */
  readonly digits: readonly bigint[];
  /** The one that chose the last digit, with P - B fraction bits. */
  readonly residual: bigint;
}

/** The `count` digits that drive 1 + `fraction` / 2^W to 1. */
export function normalise(fraction: bigint, W: number, B: number, P: number, count: number): Normalisation {
  const [radixBits, point] = [BigInt(B), P - B];
  const quarters = firstQuarters(fraction >> BigInt(W - B - 1), B);
  let residual = fraction << BigInt(P - W);
  const digits = [quarters];
  residual = ((residual + (quarters << BigInt(point - 2))) << radixBits) + quarters * (residual >> 2n);
  for (let j = 2; ; j++) {
    const digit = -roundShift(residual, point);
    digits.push(digit);
    if (j === count) return { digits, residual };
    residual = ((residual + (digit << BigInt(point))) << radixBits) + digit * (residual >> BigInt(B * (j - 1)));
  }
}
