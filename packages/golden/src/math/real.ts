import { Decimal } from 'decimal.js';

/** High-precision numbers for references. 80 digits leave ample room above 128-bit and 34-digit results. */
export const Precise = Decimal.clone({ precision: 80, toExpNeg: -40, toExpPos: 40 });
export type Precise = Decimal;

/** A reference value. A `number` is fast, and serves results of up to about 40 bits. */
export type Real = number | bigint | Precise;

export function precise(value: Real): Precise {
  return new Precise(typeof value === 'bigint' ? value.toString() : value);
}

/** `mantissa * 2^exponent` with no rounding, however many digits that takes. */
export function dyadic(mantissa: bigint, exponent: number): Precise {
  if (exponent >= 0) return precise(mantissa << BigInt(exponent));
  return new Precise(`${mantissa * 5n ** BigInt(-exponent)}e${exponent}`);
}
