import type { FixedFormat } from '../../../formats/fixed.ts';
import { Precise } from '../../../math/real.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';

/** Ample for 81-bit results, and several times as fast as the full precision. */
const Wide = Precise.clone({ precision: 32 });

/** Doubles are good to a thousandth of a last place up to this width. */
const WIDEST_FOR_DOUBLES = 41;

export function highradixLogReference(x: FixedFormat, y: FixedFormat, operands: Bits<'x' | 'y'>): Expectation {
  const one = 1n << BigInt(x.fraction);
  if (operands.x < one) return { flags: ['invalid'], patterns: { result: 0n } };
  if (operands.x === one) return { patterns: { result: BigInt.asUintN(y.width + 1, y.raw(operands.y)) } };
  const result =
    y.width <= WIDEST_FOR_DOUBLES
      ? Math.log(x.toNumber(operands.x)) + y.toNumber(operands.y)
      : new Wide(x.toPrecise(operands.x)).ln().plus(y.toPrecise(operands.y));
  return { values: { result } };
}
