import type { FixedFormat } from '../../../formats/fixed.ts';
import type { Expectation } from '../../../spec/spec.ts';

/** A sum that does not fit its format must wrap, and be flagged. */
export function sopReference(
  x: readonly bigint[],
  c: readonly bigint[],
  addend: bigint,
  format: FixedFormat,
): Expectation {
  let sum = addend;
  for (const [term, value] of x.entries()) sum += value * (c[term] as bigint);
  return {
    patterns: { sum: BigInt.asUintN(format.width, sum) },
    flags: sum < format.min || sum > format.max ? ['overflow'] : [],
  };
}
