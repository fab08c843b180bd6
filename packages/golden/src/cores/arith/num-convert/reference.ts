import type { FixedFormat } from '../../../formats/fixed.ts';
import { nearestWithin } from '../../../math/nearest-within.ts';
import type { Expectation } from '../../../spec/spec.ts';

/** A signed code by its definition. `half` is 2^(W-1). */
export interface SignedCode {
  value(word: bigint, half: bigint): bigint;
  /** Undefined if the value has no word. */
  word(value: bigint, half: bigint): bigint | undefined;
}

export const SIGN_MAGNITUDE: SignedCode = {
  value: (word, half) => (word < half ? word : half - word),
  word: (value, half) => (value >= 0n ? value : value > -half ? half - value : undefined),
};

export const ONES_COMPLEMENT: SignedCode = {
  value: (word, half) => (word < half ? word : -(2n * half - 1n - word)),
  word: (value, half) => (value >= 0n ? value : value > -half ? 2n * half - 1n + value : undefined),
};

export const BIASED: SignedCode = {
  value: (word, half) => word - (half - 1n),
  word: (value, half) => (value > -half ? value + (half - 1n) : undefined),
};

/** Without zero, which has a bit of its own. */
const DIMINISHED: SignedCode = {
  value: (word, half) => (word < half ? word + 1n : word - 2n * half),
  word: (value, half) => (value > 0n ? value - 1n : value + 2n * half),
};

export function encodeReference(code: SignedCode, format: FixedFormat, x: bigint): Expectation {
  const word = code.word(format.raw(x), -format.min);
  return word === undefined ? { flags: ['overflow'] } : { patterns: { result: word } };
}

export function decodeReference(code: SignedCode, format: FixedFormat, word: bigint): Expectation {
  const value = code.value(word, -format.min);
  return value > format.max ? { flags: ['overflow'] } : { patterns: { result: BigInt.asUintN(format.width, value) } };
}

export function toDiminishedReference(format: FixedFormat, x: bigint): Expectation {
  if (x === 0n) return { patterns: { result: 0n, zero: 1n } };
  return { patterns: { ...encodeReference(DIMINISHED, format, x).patterns, zero: 0n } };
}

export function fromDiminishedReference(format: FixedFormat, word: bigint, zero: bigint): Expectation {
  if (!zero) return decodeReference(DIMINISHED, format, word);
  return word === 0n ? { patterns: { result: 0n } } : { flags: ['invalid'] };
}

/** The hexadecimal codes of the digits 0 to 9. */
export const DIGIT_CODES = { 8421: '0123456789', 2421: '01234bcdef', gray: '01326eab98' } as const;

export function digitsReference(from: string, to: string, width: number, x: bigint): Expectation {
  const count = Math.floor(width / 4);
  const digits = [...x.toString(16).padStart(count, '0')].map((nibble) => from.indexOf(nibble));
  if (digits.length > count || digits.includes(-1)) return { flags: ['invalid'] };
  return { patterns: { result: BigInt(`0x${digits.map((digit) => to[digit]).join('')}`) } };
}

export interface Resizing {
  readonly from: FixedFormat;
  readonly to: FixedFormat;
  readonly rounds: boolean;
  readonly saturates: boolean;
}

/** The exact fraction x * 2^shift, in units of the result, rounded by a division. */
export function resizeReference({ from, to, rounds, saturates }: Resizing, x: bigint, shift: number): Expectation {
  const denominator = 2n * 2n ** BigInt(from.fraction + Math.max(-shift, 0));
  const numerator =
    2n * from.raw(x) * 2n ** BigInt(to.fraction + Math.max(shift, 0)) + (rounds ? denominator / 2n : 0n);
  const rounded = numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
  const clamped = nearestWithin(rounded, to.min, to.max);
  return {
    flags: clamped === rounded ? [] : ['overflow'],
    patterns: { result: BigInt.asUintN(to.width, saturates ? clamped : rounded) },
  };
}
