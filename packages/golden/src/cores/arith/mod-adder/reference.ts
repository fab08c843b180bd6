import type { Bits, Expectation } from '../../../spec/spec.ts';

/** Each code is its value minus `offset`, modulo `modulus`. */
export function modAdderReference(modulus: bigint, offset: bigint, { a, b }: Bits<'a' | 'b'>): Expectation {
  if (a >= modulus || b >= modulus) return { flags: ['invalid'] };
  const sum = a + offset + (b + offset);
  return { patterns: { sum: (sum - offset) % modulus } };
}
