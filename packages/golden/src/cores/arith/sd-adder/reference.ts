import type { SignedDigitFormat } from '../../../formats/signed-digits.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';

/** Many digit strings have one value, so the contract is on the value. */
export function sdAdderReference(operand: SignedDigitFormat, { a, b }: Bits<'a' | 'b'>): Expectation {
  return { values: { sum: operand.raw(a) + operand.raw(b) } };
}
