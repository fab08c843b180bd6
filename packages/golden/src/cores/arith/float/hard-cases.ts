import type { BinaryFloatFormat } from '../../../formats/binary-float.ts';
import { integer } from '../../../formats/fixed.ts';
import { bitLength, pow2, unsigned } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import type { Bits } from '../../../spec/spec.ts';
import type { OperationName } from './operations.ts';

/**
 * Operands that independent draws rarely give: sums that cancel, and results at a tie, at a power of two, or at either
 * end of the range.
 */
export function hardCase(
  format: BinaryFloatFormat,
  name: OperationName,
  point: number,
  random: Random,
): Bits<'a' | 'b'> {
  const { bias, width, fractionBits } = format;
  const hidden = pow2(fractionBits);
  const [a, b] = [format.fields(format.sample(random)), format.fields(format.sample(random))];
  const near = (reach: number): number => random.between(-reach, reach);
  const withExponent = (exponent: number, fraction = b.fraction): bigint =>
    format.join({
      ...b,
      exponent: Math.max(0, Math.min(2 * bias, exponent)),
      fraction: unsigned(fraction, fractionBits),
    });
  const fractionOf = (value: bigint): bigint =>
    (value >> BigInt(bitLength(value) - 1 - fractionBits)) + BigInt(near(1));
  const wantedExponent = random.pick([near(2), -random.between(0, fractionBits + 2), 2 * bias + near(1), bias]);
  const wanted = random.pick([2n * hidden, (2n * hidden) | random.bits(fractionBits + 1), 4n * hidden - 1n]);

  switch (name) {
    case 'add':
    case 'sub': {
      const close = a.fraction ^ random.bits(random.between(0, fractionBits));
      const other = random.chance(0.5)
        ? withExponent(a.exponent + near(1), close)
        : withExponent(a.exponent + near(fractionBits + 4));
      return { a: format.join(a), b: other };
    }
    case 'mul': {
      const fraction = random.chance(0.5) ? b.fraction : fractionOf((wanted * hidden) / (hidden | a.fraction));
      return { a: format.join(a), b: withExponent(wantedExponent - a.exponent + bias, fraction) };
    }
    case 'div': {
      const fraction = random.chance(0.5)
        ? a.fraction
        : unsigned(fractionOf(wanted * (hidden | b.fraction)), fractionBits);
      return { a: format.join({ ...a, fraction }), b: withExponent(a.exponent - wantedExponent + bias) };
    }
    case 'scale':
      return { a: format.join(a), b: BigInt(wantedExponent - a.exponent) };
    case 'recip':
      return { a: withExponent(random.pick([0, 2 * bias - 1]) + near(1)), b: 0n };
    case 'to-fixed':
      return {
        a: withExponent(bias - point + random.pick([near(3), width + near(2), random.between(0, width)])),
        b: 0n,
      };
    case 'from-fixed':
      return { a: integer(width, true).sample(random) << BigInt(random.between(0, width - 1)), b: 0n };
  }
}
