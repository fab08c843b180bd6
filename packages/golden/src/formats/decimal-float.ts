import { divideToNearest, hex, pow2, unsigned } from '../math/bits.ts';
import { digitCount, pow10 } from '../math/decimal-digits.ts';
import { Precise, precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { outOfRange, parseDecimalText, parseNonFinite, parseSignallingNan } from './decimal-text.ts';
import { fromDeclets, toDeclets } from './dpd.ts';
import type { Format } from './format.ts';

export interface DecimalFields {
  readonly kind: 'finite' | 'infinite' | 'quiet' | 'signalling';
  readonly negative: boolean;
  /** An integer. For a NaN it is the payload. */
  readonly coefficient: bigint;
  /** Of the last digit, with no bias. */
  readonly exponent: number;
}

export interface DecimalFloatFormat extends Format {
  readonly digits: number;
  /** The range of the exponent of the last digit. */
  readonly minExponent: number;
  readonly maxExponent: number;
  /** The quiet NaN with no payload. */
  readonly nan: bigint;
  infinity(negative: boolean): bigint;
  finite(negative: boolean, coefficient: bigint, exponent: number): bigint;
  /** Takes non-canonical encodings too. */
  fields(bits: bigint): DecimalFields;
  /** Gives the canonical encoding. */
  join(fields: DecimalFields): bigint;
  /** The exponent of the last place of full-length numbers as large as `value`. */
  lastPlace(value: Precise): number;
  /** The value with no rounding, for references. */
  toPrecise(bits: bigint): Precise;
}

/** The standard's text form, which keeps trailing zeros and so tells the members of a cohort apart. */
function toText({ kind, negative, coefficient, exponent }: DecimalFields): string {
  if (kind === 'quiet' || kind === 'signalling') return kind === 'quiet' ? 'NaN' : 'sNaN';
  const sign = negative ? '-' : '';
  if (kind === 'infinite') return `${sign}Infinity`;
  const withPoint = (places: number): string => {
    const text = `${coefficient}`.padStart(places + 1, '0');
    return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
  };
  const tail = `${coefficient}`.length - 1;
  const leading = exponent + tail;
  if (exponent <= 0 && leading >= -6) return sign + withPoint(-exponent);
  return `${sign}${withPoint(tail)}E${leading < 0 ? '' : '+'}${leading}`;
}

/** Uniform over the whole numbers of up to `count` digits, but for a bias of 2^-16. */
export function randomDigits(random: Random, count: number): bigint {
  return random.bits(4 * count + 16) % pow10(count);
}

/** IEEE 754 decimal32, decimal64 or decimal128 (7, 16 or 34 digits), in the densely packed encoding. */
export function decimalFloat(digits: number): DecimalFloatFormat {
  const width = ((digits + 2) * 32) / 9;
  const declets = (digits - 1) / 3;
  const continuation = width / 16 + 4;
  const minExponent = 2 - digits - 3 * 2 ** (continuation - 1);
  const maxExponent = minExponent + 3 * 2 ** continuation - 1;
  const signBit = pow2(width - 1);

  function fields(bits: bigint): DecimalFields {
    const negative = bits >= signBit;
    const combination = Number(unsigned(bits >> BigInt(width - 6), 5));
    const low = Number(unsigned(bits >> BigInt(10 * declets), continuation));
    if (combination === 30) return { kind: 'infinite', negative, coefficient: 0n, exponent: 0 };
    const trailing = fromDeclets(bits, declets);
    if (combination === 31) {
      return { kind: low >> (continuation - 1) ? 'signalling' : 'quiet', negative, coefficient: trailing, exponent: 0 };
    }
    const [high, first] =
      combination >= 24 ? [(combination >> 1) & 3, 8 + (combination & 1)] : [combination >> 3, combination & 7];
    const coefficient = BigInt(first) * pow10(digits - 1) + trailing;
    return { kind: 'finite', negative, coefficient, exponent: (high << continuation) + low + minExponent };
  }

  function join({ kind, negative, coefficient, exponent }: DecimalFields): bigint {
    const biased = exponent - minExponent;
    const [high, first] = [biased >> continuation, Number(coefficient / pow10(digits - 1))];
    const combination = first > 7 ? 24 + 2 * high + (first & 1) : 8 * high + first;
    const head =
      kind === 'finite'
        ? (combination << continuation) + (biased % 2 ** continuation)
        : { infinite: 60, quiet: 62, signalling: 63 }[kind] << (continuation - 1);
    return (negative ? signBit : 0n) | (BigInt(head) << BigInt(10 * declets)) | toDeclets(coefficient, declets);
  }

  const special = (kind: DecimalFields['kind'], negative = false): bigint =>
    join({ kind, negative, coefficient: 0n, exponent: 0 });
  const finite = (negative: boolean, coefficient: bigint, exponent: number): bigint =>
    join({ kind: 'finite', negative, coefficient, exponent });
  const exact = (bits: bigint): string => toText(fields(bits));
  const toPrecise = (bits: bigint): Precise => new Precise(exact(bits).replace('sNaN', 'NaN'));
  const lastPlace = (value: Precise): number =>
    value.isZero() ? minExponent : Math.max(value.e + 1 - digits, minExponent);

  const nines = pow10(digits) - 1n;
  const largest = exact(finite(false, nines, maxExponent));
  const range = `-${largest} to ${largest}, or NaN, sNaN, Infinity, -Infinity`;
  const magnitudes = [
    finite(false, 0n, 0),
    finite(false, 1n, minExponent),
    finite(false, nines, -digits),
    finite(false, 1n, 0),
    finite(false, pow10(digits - 1) + 1n, 1 - digits),
    finite(false, 3n, 0),
    finite(false, nines, maxExponent),
    special('infinite'),
  ];
  const edges = [...magnitudes.flatMap((bits) => [bits, bits | signBit]), special('quiet'), special('signalling') | 5n];

  function parse(text: string): bigint {
    const signalling = parseSignallingNan(text);
    if (signalling) return special('signalling', signalling.negative);
    const nonFinite = parseNonFinite(text);
    if (nonFinite !== undefined) return special(Number.isNaN(nonFinite) ? 'quiet' : 'infinite', nonFinite < 0);
    const typed = parseDecimalText(text);
    const shortest = typed.exponent + digitCount(typed.digits) - digits;
    if (typed.digits !== 0n && shortest > maxExponent) throw outOfRange(text, range);
    const exponent = Math.min(maxExponent, Math.max(typed.exponent, shortest, minExponent));
    const coefficient =
      exponent < typed.exponent
        ? typed.digits * pow10(typed.exponent - exponent)
        : divideToNearest(typed.digits, pow10(exponent - typed.exponent));
    if (coefficient <= nines) return finite(typed.negative, coefficient, exponent);
    if (exponent === maxExponent) throw outOfRange(text, range);
    return finite(typed.negative, coefficient / 10n, exponent + 1);
  }

  function sample(random: Random): bigint {
    if (random.chance(0.06)) return random.pick(edges);
    const length = random.chance(0.5) ? digits : random.between(1, digits);
    // Long runs of nines and zeros make the carries and cancellations that uniform digits never do.
    const tail = randomDigits(random, random.between(0, length - 1));
    const run = random.pick([pow10(length) - 1n - tail, pow10(length - 1) + tail]);
    const anchor = random.pick([minExponent, -length, -length, -length, maxExponent]);
    const reach = random.pick([1, 1, digits, maxExponent]);
    const exponent = random.between(Math.max(minExponent, anchor - reach), Math.min(maxExponent, anchor + reach));
    return finite(random.chance(0.5), random.chance(0.6) ? randomDigits(random, length) : run, exponent);
  }

  return {
    width,
    digits,
    minExponent,
    maxExponent,
    edges,
    range,
    fields,
    join,
    finite,
    lastPlace,
    toPrecise,
    parse,
    exact,
    sample,
    nan: special('quiet'),
    description: `IEEE 754 decimal${width}, densely packed`,
    infinity: (negative: boolean): bigint => special('infinite', negative),
    show: (bits: bigint): string => `${exact(bits)} (raw ${hex(bits, width)})`,
    toNumber: (bits: bigint): number => toPrecise(bits).toNumber(),
    errorUlp(bits: bigint, reference: Real): number {
      const value = precise(reference);
      if (!value.isFinite()) return Number.NaN;
      return toPrecise(bits)
        .minus(value)
        .times(`1e${-lastPlace(value)}`)
        .toNumber();
    },
  };
}
