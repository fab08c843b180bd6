import { abs, bitLength, divideToNearest, hex, pow2 } from '../math/bits.ts';
import { dyadic, Precise, precise, type Real } from '../math/real.ts';
import { binaryFloat } from './binary-float.ts';
import { outOfRange, parseDecimalText, toFraction } from './decimal-text.ts';
import type { Format } from './format.ts';

/** `mantissa * 2^exponent`. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export interface NormalFloatFormat extends Format {
  readonly fractionBits: number;
  readonly bias: number;
  /** The pattern of the largest number. */
  readonly largest: bigint;
  /** False where the exponent is all ones. */
  isNumber(bits: bigint): boolean;
  /** The exact value. A mantissa that is not zero has `fractionBits + 2` bits. */
  toDyadic(bits: bigint): Dyadic;
  /** Rounds like `parse`, but gives the largest number for anything beyond it. */
  fromNumber(value: number): bigint;
}

/**
 * IEEE 754's fields with normal numbers only: exponent 0 means zero, and all ones is no number.
 * In the half-unit biased (HUB) form a one is implied below the last bit, so truncation rounds to nearest.
 */
export function normalFloat(exponentBits: number, fractionBits: number, isHub: boolean): NormalFloatFormat {
  const ieee = binaryFloat(exponentBits, fractionBits);
  const { width, bias } = ieee;
  const hidden = pow2(fractionBits);
  const signBit = pow2(width - 1);
  const largest = ieee.infinity - 1n;
  const digits = Math.ceil((fractionBits + 1) * Math.log10(2)) + 1;
  const isNumber = (bits: bigint): boolean => (bits & ieee.infinity) !== ieee.infinity;

  function toDyadic(bits: bigint): Dyadic {
    const { negative, exponent, fraction } = ieee.fields(bits);
    const size = exponent === 0 ? 0n : 2n * (hidden | fraction) + BigInt(isHub);
    return { mantissa: negative ? -size : size, exponent: exponent - bias - fractionBits - 1 };
  }

  function toPrecise(bits: bigint): Precise {
    const { mantissa, exponent } = toDyadic(bits);
    return isNumber(bits) ? dyadic(mantissa, exponent) : new Precise(Number.NaN);
  }

  /** The pattern of a positive fraction, which may lie beyond `largest`. */
  function encode(numerator: bigint, denominator: bigint): bigint {
    const scaled = (shift: number): [bigint, bigint] =>
      shift >= 0 ? [numerator << BigInt(shift), denominator] : [numerator, denominator << BigInt(-shift)];
    const estimate = bitLength(numerator) - bitLength(denominator);
    const [top, bottom] = scaled(-estimate);
    const exponent = estimate - Number(top < bottom);
    const [above, below] = scaled(fractionBits - exponent);
    const pattern = BigInt(exponent + bias - 1) * hidden + (isHub ? above / below : divideToNearest(above, below));
    return numerator === 0n || pattern < hidden ? 0n : pattern;
  }

  const withSign = (size: bigint, negative: boolean): bigint => (negative && size !== 0n ? size | signBit : size);
  const short = (bits: bigint): string => toPrecise(bits).toSignificantDigits(digits).toString();
  const range = `-${short(largest)} to ${short(largest)}`;
  const double = new DataView(new ArrayBuffer(8));

  return {
    width,
    fractionBits,
    bias,
    largest,
    range,
    isNumber,
    toDyadic,
    edges: ieee.edges,
    sample: ieee.sample,
    description: `${isHub ? 'HUB' : 'IEEE-like'} float, ${exponentBits} exponent and ${fractionBits} fraction bits`,
    parse(text: string): bigint {
      const [numerator, denominator] = toFraction(parseDecimalText(text));
      const size = encode(abs(numerator), denominator);
      if (size > largest) throw outOfRange(text, range);
      return withSign(size, numerator < 0n);
    },
    fromNumber(value: number): bigint {
      double.setFloat64(0, Math.abs(value));
      const bits = double.getBigUint64(0);
      const field = bits >> 52n;
      const size = field === 0n ? 0n : encode((pow2(52) | (bits % pow2(52))) << field, pow2(1075));
      return withSign(size > largest ? largest : size, value < 0);
    },
    exact: (bits: bigint): string => toPrecise(bits).toString(),
    show: (bits: bigint): string => `${short(bits)} (raw ${hex(bits, width)})`,
    toNumber(bits: bigint): number {
      const { mantissa, exponent } = toDyadic(bits);
      const significand = Number(mantissa) * 2 ** -(fractionBits + 1);
      return isNumber(bits) ? significand * 2 ** (exponent + fractionBits + 1) : Number.NaN;
    },
    errorUlp: (bits: bigint, reference: Real): number =>
      toPrecise(bits)
        .minus(precise(reference))
        .times(dyadic(1n, -toDyadic(bits).exponent - 1))
        .toNumber(),
  };
}
