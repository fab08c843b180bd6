import { abs } from './bits.ts';

const powers: bigint[] = [];

export function pow10(exponent: number): bigint {
  powers[exponent] ??= 10n ** BigInt(exponent);
  return powers[exponent];
}

/** The low `count` digits, as a ten's complement word of that length would carry them. */
export function lowDigits(value: bigint, count: number): bigint {
  const rest = value % pow10(count);
  return rest < 0n ? rest + pow10(count) : rest;
}

/** The value of a ten's complement word, which is negative if its top digit is above 4. */
export function signedDigits(word: bigint, count: number): bigint {
  return word >= 5n * pow10(count - 1) ? word - pow10(count) : word;
}

/** Drops `count` digits, rounding down. */
export function dropDigits(value: bigint, count: number): bigint {
  return (value - lowDigits(value, count)) / pow10(count);
}

/** Drops `count` digits, rounding half up. */
export function roundDigits(value: bigint, count: number): bigint {
  return dropDigits(value + pow10(count) / 2n, count);
}

/** Digits needed to write the size of a value; 0 for zero. */
export function digitCount(value: bigint): number {
  return value === 0n ? 0 : abs(value).toString().length;
}

/** The low `count` digits in BCD. */
export function toBcd(value: bigint, count: number): bigint {
  return BigInt(`0x${lowDigits(value, count)}`);
}

/** Undefined if a nibble is above 9. */
export function fromBcd(bits: bigint): bigint | undefined {
  const text = bits.toString(16);
  return /^\d+$/.test(text) ? BigInt(text) : undefined;
}
