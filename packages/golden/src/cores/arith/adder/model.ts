import { pow2, unsigned } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type AdderParameters = ParameterValues<'W' | 'VARIANT' | 'SIGNED' | 'SATURATE' | 'BLOCK' | 'SEGMENT'>;
export type AdderWire = 'op' | 'a' | 'b' | 'carry';

/** Bit-true model of `sa_adder`, whatever its variant. */
export function adderModel({ W, SIGNED, SATURATE }: AdderParameters): (operands: Bits<AdderWire>) => Bits {
  const top = BigInt(W - 1);
  return ({ op, a, b, carry: carryIn }) => {
    const total = a + unsigned(op ? ~b : b, W) + (carryIn ^ op);
    const wrapped = unsigned(total, W);
    const carry = (total >> BigInt(W)) ^ op;
    const negative = SIGNED ? carry ^ ((a ^ b) >> top) : op;
    const overflow = SIGNED ? negative ^ (wrapped >> top) : carry;
    const limit = (SIGNED ? pow2(W - 1) : 0n) - (negative ^ 1n);
    return { sum: SATURATE && overflow ? limit : wrapped, carry, overflow };
  };
}
