import { dropDigits, pow10, roundDigits } from '../../../math/decimal-digits.ts';
import { scaleForLog, type Unpacked } from '../datapath.ts';
import { constant, type DigitTable, digitTable, LN_10, lnTable, log10Table, ONE } from '../tables.ts';

/** An endless stream of signed digits, most significant first. */
export type Digits = Generator<bigint, never>;

/** The first digit of a logarithm weighs 10^4. */
export const FIRST_LOG_PLACE = -4;

/** With an order of y beyond this, every power is out of range. */
export const highestOrder = (digits: number): number => digits + (digits === 34 ? 6 : 4);

/** 10^(row / 10 + digit / 100), where the row is a signed digit in four bits. */
export function startTable(digits: number): DigitTable {
  const has = (row: number, digit: number): boolean => (row <= 5 || row >= 11) && Math.abs(digit) <= 5;
  return digitTable({ fraction: digits + 4, length: digits + 5, lastRow: 15, has }, (row, digit) => {
    const power = ((10n * BigInt.asIntN(4, BigInt(row)) + digit) * LN_10) / 100n;
    let sum = 0n;
    for (let index = 1n, term = ONE; term !== 0n; term = (term * power) / (ONE * index++)) sum += term;
    return sum;
  });
}

/** Mirrors sa_decimal_pow_log. */
export function logUnit(digits: number): (x: Unpacked, isBaseE: boolean) => Digits {
  const table = log10Table(digits);
  const { fraction } = table;
  const restFraction = fraction + 1 - FIRST_LOG_PLACE;

  return function* (x, isBaseE) {
    const { scaled, offset, firstDigit } = scaleForLog(x, digits, fraction + 1);
    let residual = (pow10(digits) - scaled) * pow10(fraction + 1 - digits);
    let rest = isBaseE ? constant('LOG10_E', fraction + 1) : offset;
    for (let row = FIRST_LOG_PLACE + 2; ; row++) {
      const digit = roundDigits(rest, restFraction);
      yield digit;
      rest = 10n * (rest - digit * pow10(restFraction));
      if (row < 1) continue;
      const factor = row === 1 ? BigInt(firstDigit) : roundDigits(residual, fraction);
      residual = 10n * (residual - factor * pow10(fraction)) + factor * dropDigits(residual, row - 1);
      rest += table.at(row, Number(factor)) * pow10(-FIRST_LOG_PLACE);
    }
  };
}

/** Mirrors sa_decimal_pow_product, for a signed factor of `fraction` digits. `delay` zeros come first. */
export function* productUnit(source: Digits, factor: bigint, fraction: number, delay: number): Digits {
  for (let index = 0; index < delay; index++) yield 0n;
  for (let residual = 0n; ; ) {
    const digit = roundDigits(residual, fraction + 1);
    yield digit;
    residual = 10n * (residual - digit * pow10(fraction + 1)) + source.next().value * factor;
  }
}

export interface Approximation {
  readonly magnitude: bigint;
  readonly exponent: number;
}

/** Mirrors sa_decimal_pow_antilog with `gather` set. The first digit weighs 10^-firstPlace. */
export function gatherDigits(source: Digits, firstPlace: number, digits: number): Approximation {
  let [magnitude, exponent] = [0n, 1 - firstPlace];
  for (; magnitude < pow10(digits + 2); exponent--) magnitude = 10n * magnitude + source.next().value;
  return { magnitude, exponent };
}

/** Mirrors sa_decimal_pow_antilog. */
export function antilogUnit(digits: number): (source: Digits, firstPlace: number, grows: boolean) => Approximation {
  const [start, ln] = [startTable(digits), lnTable(digits)];
  const { fraction } = ln;
  const [whole, ln10Tenth] = [pow10(fraction), constant('LN_10_TENTH', fraction)];

  return (source, firstPlace, grows) => {
    const next = (): number => Number(source.next().value);
    let decades = 0;
    for (let place = firstPlace; place <= 0; place++) {
      const digit = next();
      decades = decades < -1024 || decades > 1023 ? 12000 * Math.sign(decades) : 10 * decades + digit;
    }
    let value = start.at(next() & 15, next());
    for (let row = 2, residual = 0n; row <= digits + 2; row++) {
      residual = 10n * residual + source.next().value * ln10Tenth;
      const factor = roundDigits(residual, fraction);
      residual += ln.at(row, Number(factor));
      value += factor * dropDigits(value, row);
    }
    if (value >= whole && value < whole + 1000n) value = decades ? whole : whole + (grows ? 1n : -1n);
    return { magnitude: value, exponent: decades - fraction };
  };
}
