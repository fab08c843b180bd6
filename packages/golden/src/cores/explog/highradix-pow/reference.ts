import type { BinaryFloatFormat } from '../../../formats/binary-float.ts';
import type { Format } from '../../../formats/format.ts';
import { Precise } from '../../../math/real.ts';
import type { Expectation } from '../../../spec/spec.ts';

/** Ample for 84-bit results, and several times as fast as the full precision. */
const Wide = Precise.clone({ precision: 32 });

type Reference = (x: bigint, y: number, result: bigint) => Expectation;

/** Special values come from the arithmetic of doubles, which follows IEEE 754 for them. */
export function highradixPowReference(
  float: BinaryFloatFormat,
  logarithm: Format,
  largestPower: number,
): Record<'pow' | 'root' | 'log2' | 'exp2', Reference> {
  const smallestNormal = 2 ** (1 - float.bias);
  const [smallest, largest] = [1n << BigInt(float.fractionBits), float.infinity - 1n];
  const wide = (bits: bigint): Precise => new Wide(float.toPrecise(bits)).toSignificantDigits();
  const isSubnormal = (bits: bigint): boolean => float.fields(bits).exponent === 0 && float.fields(bits).fraction > 0n;
  const flushed = (bits: bigint): number => float.toNumber(bits) * (isSubnormal(bits) ? 0 : 1);
  const isOrdinary = (x: number): boolean => Number.isFinite(x) && x !== 0;
  const isSignalling = (bits: bigint): boolean => Number.isNaN(float.toNumber(bits)) && (~bits & float.nan) !== 0n;

  function exactly(format: Format, value: number, flags: string[]): Expectation {
    return { patterns: { result: format.parse(Object.is(value, -0) ? '-0' : `${value}`) }, flags };
  }

  /** For an x that is zero, infinite or NaN, or has no real result. */
  function special(format: Format, bits: bigint, value: number): Expectation {
    const x = flushed(bits);
    const raised = {
      invalid: Number.isNaN(x) ? isSignalling(bits) : Number.isNaN(value),
      divide_by_zero: x === 0 && !Number.isFinite(value),
      underflow: isSubnormal(bits),
    };
    return exactly(
      format,
      value,
      Object.entries(raised).flatMap(([flag, isRaised]) => (isRaised ? [flag] : [])),
    );
  }

  /** Within one last place of either end of the normal range, the result may fall on either side of it. */
  function rounded(size: Precise, negative: boolean, result: bigint): Expectation {
    const sign = negative ? -1 : 1;
    const estimate = size.toNumber();
    const given = Math.abs(float.toNumber(result));
    const beyond = (end: bigint): number => -float.errorUlp(end, size);
    if (estimate < 2 * smallestNormal && (estimate < smallestNormal / 2 || beyond(smallest) < (given === 0 ? 0 : -1))) {
      return exactly(float, sign * 0, ['underflow']);
    }
    const top = float.toNumber(largest);
    const reach = Number.isFinite(given) ? 1 : 0;
    if (estimate > top / 2 && (size.div(2).gt(top) || beyond(largest) > reach)) {
      return exactly(float, sign * Number.POSITIVE_INFINITY, ['overflow']);
    }
    return { values: { result: size.times(sign) } };
  }

  const outOfRange = exactly(float, Number.NaN, ['invalid']);

  return {
    pow(bits, y, result) {
      const x = flushed(bits);
      if (Math.abs(y) > largestPower || isSignalling(bits)) return outOfRange;
      if (y === 0) return exactly(float, 1, []);
      if (!isOrdinary(x)) return special(float, bits, x ** y);
      return rounded(wide(bits).abs().pow(y), x < 0 && y % 2 !== 0, result);
    },
    root(bits, y, result) {
      const x = flushed(bits);
      if (y < 1 || y > 16) return outOfRange;
      if (x < 0 && y % 2 === 0) return special(float, bits, Number.NaN);
      if (!isOrdinary(x)) return special(float, bits, y % 2 === 0 ? Math.abs(x) : x);
      return rounded(wide(bits).abs().ln().div(y).exp(), x < 0, result);
    },
    log2(bits) {
      const x = flushed(bits);
      if (x < 0 || !isOrdinary(x)) return special(logarithm, bits, Math.log2(x));
      const { exponent, fraction } = float.fields(bits);
      if (fraction === 0n) return exactly(logarithm, exponent - float.bias, []);
      return { values: { result: wide(bits).ln().div(Wide.ln(2)) } };
    },
    exp2(bits, _, result) {
      const x = float.toNumber(bits);
      if (!Number.isFinite(x)) return special(float, bits, 2 ** x);
      const reach = 4 * float.bias;
      return rounded(Wide.pow(2, wide(bits).clamp(-reach, reach)), false, result);
    },
  };
}
