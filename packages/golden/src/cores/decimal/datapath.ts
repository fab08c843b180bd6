import type { DecimalFields, DecimalFloatFormat } from '../../formats/decimal-float.ts';
import { digitCount, dropDigits, pow10 } from '../../math/decimal-digits.ts';
import { constant } from './tables.ts';

// Twins of the blocks that the decimal cores share. For models only.

/** A finite number is 0.significand * 10^order, with a significand of full length. */
export interface Unpacked extends DecimalFields {
  readonly zero: boolean;
  readonly infinite: boolean;
  readonly nan: boolean;
  readonly significand: bigint;
  readonly order: number;
  /** Its size is a power of ten. */
  readonly tenfold: boolean;
}

/** Mirrors sa_decimal_unpack. */
export function unpack(format: DecimalFloatFormat, bits: bigint): Unpacked {
  const fields = format.fields(bits);
  const { kind, coefficient, exponent } = fields;
  const length = digitCount(coefficient);
  const significand = coefficient * pow10(format.digits - length);
  return {
    ...fields,
    significand,
    zero: kind === 'finite' && length === 0,
    infinite: kind === 'infinite',
    nan: kind === 'quiet' || kind === 'signalling',
    order: exponent + length,
    tenfold: kind === 'finite' && significand === pow10(format.digits - 1),
  };
}

export interface Scaled {
  /** From 0.5 up to 1.05, with `digits` fraction digits. */
  readonly scaled: bigint;
  /** What to add to log10(scaled), with `fraction` digits. */
  readonly offset: bigint;
  readonly firstDigit: number;
}

const FIRST_DIGIT_THRESHOLDS = [95n, 86n, 79n, 73n, 68n, 63n, 60n, 56n, 53n];
/** The ten-thousandths below which each factor is used, and the name of 1 - log10(factor). */
const SCALES = [
  [1050n, 10n, undefined],
  [2100n, 5n, 'LOG10_2'],
  [2625n, 4n, 'LOG10_2_5'],
  [5000n, 2n, 'LOG10_5'],
] as const;

/** Mirrors sa_log10_scale. */
export function scaleForLog({ significand, order }: Unpacked, digits: number, fraction: number): Scaled {
  const head = dropDigits(significand, digits - 4);
  const [, factor = 1n, name] = SCALES.find(([limit]) => head < limit) ?? [];
  const scaled = significand * factor;
  const hundredths = dropDigits(scaled, digits - 2);
  return {
    scaled,
    offset: BigInt(factor === 1n ? order : order - 1) * pow10(fraction) + (name ? constant(name, fraction) : 0n),
    firstDigit: FIRST_DIGIT_THRESHOLDS.filter((threshold) => hundredths < threshold).length,
  };
}

export interface Unrounded {
  readonly negative: boolean;
  readonly magnitude: bigint;
  /** Of the last digit of the magnitude. */
  readonly exponent: number;
}

/** Mirrors sa_decimal_round. `mode` is the code on the wire. */
export function roundAt(
  format: DecimalFloatFormat,
  { negative, magnitude, exponent }: Unrounded,
  place: number,
  mode: number,
): { bits: bigint; overflow: boolean } {
  const unit = pow10(Math.min(place - exponent, 64));
  const [kept, twiceRest] = [magnitude / unit, 2n * (magnitude % unit)];
  const nearest = mode < 2 || mode === 6;
  const outward = mode === 5 || mode === (negative ? 4 : 3);
  const tieRises = mode === 1 || (mode === 0 && kept % 2n === 1n);
  const rises = nearest ? twiceRest > unit || (twiceRest === unit && tieRises) : outward && twiceRest > 0n;
  const rounded = kept + BigInt(rises);
  const limit = pow10(format.digits);
  const [coefficient, last] = rounded === limit ? [limit / 10n, place + 1] : [rounded, place];
  if (last <= format.maxExponent) return { bits: format.finite(negative, coefficient, last), overflow: false };
  const bits = nearest || outward ? format.infinity(negative) : format.finite(negative, limit - 1n, format.maxExponent);
  return { bits, overflow: true };
}
