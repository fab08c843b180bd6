import { dropDigits, pow10, roundDigits } from '../../math/decimal-digits.ts';

// The constants of the decimal cores, from integer series. The models and the generator of the Verilog tables use them.
// A reference takes its mathematics from a library.

/** Fraction digits of the series. The deepest table word ends at digit 79. */
export const WORKING = 96;
export const ONE = pow10(WORKING);

/** atanh(numerator / denominator), or with a `sign` of -1 atan. */
function oddSeries(numerator: bigint, denominator: bigint, sign = 1n): bigint {
  let sum = 0n;
  for (let odd = 1n, power = (ONE * numerator) / denominator; power !== 0n; odd += 2n) {
    sum += power / odd;
    power = (sign * power * numerator * numerator) / (denominator * denominator);
  }
  return sum;
}

const lnRatio = (numerator: bigint, denominator: bigint): bigint =>
  2n * oddSeries(numerator - denominator, numerator + denominator);

const QUARTER_PI = oddSeries(1n, 2n, -1n) + oddSeries(1n, 3n, -1n);
const LN_2 = lnRatio(2n, 1n);
export const LN_10 = 3n * LN_2 + lnRatio(5n, 4n);
const LOG10_2 = (LN_2 * ONE) / LN_10;

/** All are below 1. LOG10_2_5 is log10(2.5). */
export const CONSTANTS = {
  LOG10_2,
  LOG10_2_5: ONE - 2n * LOG10_2,
  LOG10_5: ONE - LOG10_2,
  LOG10_E: (ONE * ONE) / LN_10,
  LN_10_TENTH: LN_10 / 10n,
  LOG2_10_TENTH: (ONE * ONE) / LOG10_2 / 10n,
} as const;

/** A constant cut to `fraction` digits. */
export function constant(name: keyof typeof CONSTANTS, fraction: number): bigint {
  return dropDigits(CONSTANTS[name], WORKING - fraction);
}

/** A table by row and signed digit, at one precision. */
export interface DigitTable {
  readonly fraction: number;
  /** Digits of a stored word. */
  readonly length: number;
  /** Later rows read as this one. */
  readonly lastRow: number;
  /** Whether the Verilog stores this word. */
  has(row: number, digit: number): boolean;
  at(row: number, digit: number): bigint;
}

/** Rounds the words of `value` and remembers them. */
export function digitTable(shape: Omit<DigitTable, 'at'>, value: (row: number, digit: bigint) => bigint): DigitTable {
  const words = new Map<number, bigint>();
  return {
    ...shape,
    at(wanted: number, digit: number): bigint {
      const row = Math.min(wanted, shape.lastRow);
      if (!shape.has(row, digit)) throw new RangeError(`Row ${row} of a decimal table has no digit ${digit}.`);
      const word = words.get(32 * row + digit) ?? roundDigits(value(row, BigInt(digit)), WORKING - shape.fraction);
      words.set(32 * row + digit, word);
      return word;
    },
  };
}

/** -10^row * ln(1 + digit * 10^-row). The last row holds the limit, which serves all later rows. */
function scaledLn(row: number, digit: bigint, lastRow: number): bigint {
  return row === lastRow ? -digit * ONE : -pow10(row) * lnRatio(pow10(row) + digit, pow10(row));
}

export function lnTable(digits: number): DigitTable {
  const lastRow = (digits >> 1) + 4;
  const has = (row: number, digit: number): boolean => row > 0 && Math.abs(digit) <= (row === 1 ? 3 : 7);
  return digitTable({ fraction: digits + 4, length: digits + 5, lastRow, has }, (row, digit) =>
    scaledLn(row, digit, lastRow),
  );
}

/** -10^row * log10(1 + digit * 10^-row). */
export function log10Table(digits: number): DigitTable {
  const lastRow = digits + 4;
  const has = (row: number, digit: number): boolean => row > 0 && digit <= 9 && digit >= (row === 1 ? 0 : -9);
  return digitTable(
    { fraction: digits + 7, length: digits + 8, lastRow, has },
    (row, digit) => (scaledLn(row, digit, lastRow) * ONE) / LN_10,
  );
}

const isTurn = (row: number, digit: number): boolean =>
  row === 0 ? [1, 5, 10].includes(Math.abs(digit)) : Math.abs(digit) <= 5;

/** -10^row * atan(digit * 10^-max(row, 1)). */
export function atanTable(digits: number): DigitTable {
  const lastRow = Math.ceil((digits + 7) / 3);
  return digitTable({ fraction: digits + 4, length: digits + 5, lastRow, has: isTurn }, (row, digit) => {
    if (row === lastRow) return -digit * ONE;
    if (digit % 10n === 0n) return (-digit / 10n) * QUARTER_PI;
    return -pow10(row) * oddSeries(digit, pow10(Math.max(row, 1)), -1n);
  });
}

/** -ln of the gain of the rotation by atan(digit * 10^-max(row, 1)). */
export function gainTable(digits: number): DigitTable {
  const lastRow = (digits >> 1) + 4;
  return digitTable({ fraction: digits + 4, length: digits + 4, lastRow, has: isTurn }, (row, digit) => {
    const unit = pow10(2 * Math.max(row, 1));
    return -lnRatio(unit + digit * digit, unit) / 2n;
  });
}
