import type { FixedFormat } from '../../../formats/fixed.ts';
import { unsigned } from '../../../math/bits.ts';
import type { Expectation } from '../../../spec/spec.ts';

/** Takes values, not patterns. The two cases without a quotient follow RISC-V. */
export function divisionReference(a: bigint, b: bigint, format: FixedFormat, remainderBits: number): Expectation {
  const [quotient, remainder] = b === 0n ? [-1n, a] : [a / b, a % b];
  return {
    flags: b === 0n ? ['invalid'] : quotient > format.max ? ['overflow'] : [],
    patterns: { quotient: unsigned(quotient, format.width), remainder: unsigned(remainder, remainderBits) },
  };
}

/** Heron's iteration, falling from just above the root that doubles give. */
export function rootReference(x: bigint): Expectation {
  let root = BigInt(Math.ceil(Math.sqrt(Number(x)) * (1 + 2 ** -40)));
  while (root * root > x) root = (root + x / root) / 2n;
  return { patterns: { root, remainder: x - root * root } };
}
