import { abs, bitLength, clog2, divideToNearest, pow2, unsigned } from '../../../math/bits.ts';
import { GAIN_ONE, squaredGain } from '../squared-gain.ts';
import type { FpGivensParameters } from './ports.ts';

export const stageCount = ({ HUB, N }: FpGivensParameters): number => (HUB ? N - 2 : N - 3);

/** The inverse gain is half the product of `1 + sign * 2^-shift` over these. */
export function gainFactors(parameters: FpGivensParameters): { shift: bigint; sign: bigint }[] {
  const factors: { shift: bigint; sign: bigint }[] = [];
  let square = squaredGain(stageCount(parameters)) >> 2n;
  for (let shift = 1n; shift <= parameters.N + 1; shift++) {
    const sign = square < GAIN_ONE ? 1n : -1n;
    const corrected = (by: bigint): bigint => square + (square >> (2n * by)) + sign * (square >> (by - 1n));
    if (abs(corrected(shift) - GAIN_ONE) >= abs(corrected(shift + 1n) - GAIN_ONE)) continue;
    factors.push({ shift, sign });
    square = corrected(shift);
  }
  return factors;
}

export const unitLatency = (parameters: FpGivensParameters): number =>
  6 + stageCount(parameters) + gainFactors(parameters).length;

export interface Flags {
  invalid: bigint;
  overflow: bigint;
}

/** Rotates two rows of patterns in place, from the vectoring pair at `pivot` on. */
export type RowRotator = (xs: bigint[], ys: bigint[], pivot: number, flags: Flags) => void;

/** Bit-true model of `sa_fp_givens_unit`. */
export function rowRotator(parameters: FpGivensParameters): RowRotator {
  const { HUB, EW, M, N } = parameters;
  const stages = BigInt(stageCount(parameters));
  const factors = gainFactors(parameters);
  const [hidden, signBit, topExponent] = [pow2(M - 1), pow2(EW + M - 1), 2 ** EW - 1];
  const one = BigInt(topExponent >> 1) * hidden;
  const farthest = 2 ** clog2(N);
  const exponentOf = (bits: bigint): number => Number(unsigned(bits >> BigInt(M - 1), EW));
  const negated = (word: bigint): bigint => (HUB ? ~word : -word);
  /** Appends bits that stand for HUB's implied half: a little more on an odd word, a little less on an even one. */
  const extended = (word: bigint, count: number): bigint => (word << BigInt(count)) + pow2(count - 1) - (~word & 1n);

  function toFixed(bits: bigint, shared: number): bigint {
    const exponent = exponentOf(bits);
    if (exponent === 0 || shared - exponent >= farthest) return 0n;
    const significand = hidden | (bits % hidden);
    const size = HUB && bits % signBit !== one ? extended(significand, N - M - 1) : significand << BigInt(N - M - 1);
    return (bits >= signBit ? negated(size) : size) >> BigInt(shared - exponent);
  }

  function add(word: bigint, other: bigint, shift: bigint, subtract: boolean): bigint {
    if (!HUB) return subtract ? word - (other >> shift) : word + (other >> shift);
    return word + ((((2n * (subtract ? ~other : other) + 1n) >> shift) + 1n) >> 1n);
  }

  function withoutGain(word: bigint): bigint {
    let value = 8n * word + (HUB ? 4n : 6n);
    for (const { shift, sign } of factors) value += sign * (value >> shift);
    return value >> 4n;
  }

  function toFloat(word: bigint, shared: number, flags: Flags): bigint {
    const size = word < 0n ? negated(word) : word;
    if (size === 0n && !HUB) return 0n;
    const length = bitLength(size);
    const significand = !HUB
      ? divideToNearest(size << BigInt(M), pow2(length))
      : (size === 0n ? hidden : extended(size, M)) >> BigInt(length);
    // The hidden bit adds one to the exponent, and a carry out of the rounding one more.
    const pattern = BigInt(shared + length - N) * hidden + significand;
    if (pattern < hidden) return 0n;
    const largest = BigInt(topExponent) * hidden - 1n;
    if (pattern > largest) flags.overflow = 1n;
    return (word < 0n ? signBit : 0n) | (pattern > largest ? largest : pattern);
  }

  return (xs, ys, pivot, flags) => {
    const directions: boolean[] = [];
    for (let column = pivot; column < xs.length; column++) {
      const pair = [xs[column], ys[column]] as [bigint, bigint];
      const shared = Math.max(...pair.map(exponentOf));
      if (shared === topExponent) flags.invalid = 1n;
      let [x, y] = [toFixed(pair[0], shared), toFixed(pair[1], shared)];
      for (let shift = 0n, stage = 0; shift < stages; shift++, stage++) {
        if (column === pivot) directions.push(x < 0n === y < 0n);
        const clockwise = directions[stage] as boolean;
        [x, y] = [add(x, y, shift, !clockwise), add(y, x, shift, clockwise)];
      }
      xs[column] = toFloat(withoutGain(x), shared, flags);
      ys[column] = toFloat(withoutGain(y), shared, flags);
    }
  };
}
