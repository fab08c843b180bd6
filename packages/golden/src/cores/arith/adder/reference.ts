import type { FixedFormat } from '../../../formats/fixed.ts';
import { nearestWithin } from '../../../math/nearest-within.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';

/** a + sign * (b + carry) in exact integers. */
export function adderReference(
  format: FixedFormat,
  saturates: boolean,
  sign: bigint,
  { a, b, carry }: Bits<'a' | 'b' | 'carry'>,
): Expectation {
  const { min, max, width } = format;
  const exact = format.raw(a) + sign * (format.raw(b) + carry);
  const clamped = nearestWithin(exact, min, max);
  const asUnsigned = a + sign * (b + carry);
  return {
    flags: clamped === exact ? [] : ['overflow'],
    patterns: {
      sum: BigInt.asUintN(width, saturates ? clamped : exact),
      carry: BigInt(BigInt.asUintN(width, asUnsigned) !== asUnsigned),
    },
  };
}
