import { quoted, UsageError } from '../errors.ts';

/** Limits on typed numbers. They leave room for every format here, and keep exact arithmetic quick. */
export const MAX_NUMBER_LENGTH = 2000;
export const MAX_EXPONENT = 9999;

/** `(negative ? -1 : 1) * digits * 10^exponent`, exactly as typed: trailing zeros and the sign of zero are kept. */
export interface DecimalText {
  readonly negative: boolean;
  readonly digits: bigint;
  readonly exponent: number;
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
/** As C's `%a` prints it. The `p` is required, since `0x18` alone is a raw bit pattern. */
const HEX_FLOAT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i;

/** Trims, and reads the minus signs of word processors as a plain one. */
export function tidyNumber(text: string): string {
  return text.trim().replace(/[\u2212\u2013]/g, '-');
}

/** `mantissa * 2^power` in as few decimal places as it takes. */
function dyadicDigits(mantissa: bigint, power: number): Omit<DecimalText, 'negative'> {
  let [whole, places] = [mantissa << BigInt(Math.max(power, 0)), Math.max(-power, 0)];
  for (; places > 0 && whole % 2n === 0n; places--) whole >>= 1n;
  return { digits: whole * 5n ** BigInt(places), exponent: places === 0 ? 0 : -places };
}

/** Reads a decimal number, or a hexadecimal float such as `0x1.8p-3`, without passing through a `number`. */
export function parseDecimalText(text: string): DecimalText {
  if (text.length > MAX_NUMBER_LENGTH) {
    throw new UsageError(`${quoted(text)} is too long for a number.`, `Use at most ${MAX_NUMBER_LENGTH} characters.`);
  }
  const decimal = NUMBER.exec(tidyNumber(text));
  const match = decimal ?? HEX_FLOAT.exec(tidyNumber(text));
  if (!match) {
    throw new UsageError(
      `${quoted(text)} is not a number.`,
      'Write it like 12, -0.75, 1.5e-3 or 0x1.8p-3, or as a raw bit pattern like 0x1f.',
    );
  }
  const [, sign, whole = '', fraction = '', exponent = '0'] = match;
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw new UsageError(
      `The exponent of ${quoted(text)} is too large.`,
      `Use one from -${MAX_EXPONENT} to ${MAX_EXPONENT}.`,
    );
  }
  const negative = sign === '-';
  if (decimal) return { negative, digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
  return { negative, ...dyadicDigits(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length) };
}

/** The value times 2^`shift`, as a fraction with a positive denominator. */
export function toFraction({ negative, digits, exponent }: DecimalText, shift = 0): [bigint, bigint] {
  const numerator = (digits * 10n ** BigInt(Math.max(exponent, 0))) << BigInt(Math.max(shift, 0));
  const denominator = (10n ** BigInt(Math.max(-exponent, 0))) << BigInt(Math.max(-shift, 0));
  return [negative ? -numerator : numerator, denominator];
}

/** Reads `NaN`, `Infinity` and `inf` in any case; undefined for anything else. */
export function parseNonFinite(text: string): number | undefined {
  const match = /^([+-]?)(nan|inf|infinity)$/i.exec(tidyNumber(text));
  if (!match) return undefined;
  if (match[2]?.toLowerCase() === 'nan') return Number.NaN;
  return match[1] === '-' ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
}

/** Reads `sNaN` in any case as its sign; undefined for anything else. */
export function parseSignallingNan(text: string): { readonly negative: boolean } | undefined {
  const match = /^([+-]?)snan$/i.exec(tidyNumber(text));
  return match ? { negative: match[1] === '-' } : undefined;
}

export function outOfRange(text: string, range: string): UsageError {
  return new UsageError(`${quoted(tidyNumber(text))} is out of range.`, `Use a value from ${range}.`);
}
