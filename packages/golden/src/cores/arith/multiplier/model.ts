import { complex } from '../../../formats/complex.ts';
import { integer } from '../../../formats/fixed.ts';
import { signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type MultiplierParameters = ParameterValues<'VARIANT' | 'W' | 'WB' | 'SIGNED' | 'COMPLEX' | 'LEVEL_REGS'>;

/** The radix-4 Booth digits of a value that fits twice `count` signed bits, lowest first. */
export function boothDigits(value: bigint, count: number): bigint[] {
  return Array.from({ length: count }, (_, place) => {
    const window = (value << 1n) >> BigInt(2 * place);
    return (window & 1n) + signed(window >> 1n, 2);
  });
}

/** An unsigned operand needs room for a sign bit. */
export function boothDigitCount(width: number, isSigned: boolean): number {
  return Math.ceil((isSigned ? width : width + 1) / 2);
}

/** Every variant is exact, so one model serves all: Booth's rows, and three products for a complex one. */
export function multiplierModel({ W, WB, SIGNED, COMPLEX }: MultiplierParameters): (operands: Bits<'a' | 'b'>) => Bits {
  const [left, right] = [integer(W, SIGNED === 1), integer(WB, SIGNED === 1)];
  const count = boothDigitCount(WB, right.signed);
  const times = (multiplicand: bigint, multiplier: bigint): bigint =>
    boothDigits(right.raw(multiplier), count).reduceRight((sum, digit) => (sum << 2n) + digit * multiplicand, 0n);
  if (!COMPLEX) return ({ a, b }) => ({ product: times(left.raw(a), b) });

  const [operand, product] = [complex(left), complex(integer(2 * W + 1, true))];
  return (operands) => {
    const [[a, b], [c, d]] = [operand.split(operands.a), operand.split(operands.b)];
    const shared = times(left.raw(a) - left.raw(b), d);
    const re = shared + times(left.raw(c) - left.raw(d), a);
    return { product: product.join(re, shared + times(left.raw(c) + left.raw(d), b)) };
  };
}
