import type { Expectation } from '../../../spec/spec.ts';

/** The operands are values, not patterns. */
export function productReference(a: bigint, b: bigint, productWidth: number): Expectation {
  return { patterns: { product: BigInt.asUintN(productWidth, a * b) } };
}

/** The operands are patterns of two signed parts of `width` bits, the real part lowest. */
export function complexProductReference(x: bigint, y: bigint, width: number): Expectation {
  const re = (bits: bigint): bigint => BigInt.asIntN(width, bits);
  const im = (bits: bigint): bigint => re(bits >> BigInt(width));
  const partWidth = 2 * width + 1;
  const real = BigInt.asUintN(partWidth, re(x) * re(y) - im(x) * im(y));
  const imaginary = BigInt.asUintN(partWidth, re(x) * im(y) + im(x) * re(y));
  return { patterns: { product: real | (imaginary << BigInt(partWidth)) } };
}
