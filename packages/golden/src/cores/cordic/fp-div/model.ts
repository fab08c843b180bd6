import { binaryFloat } from '../../../formats/binary-float.ts';
import { pow2, roundShift } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type FpDivParameters = ParameterValues<'ITER' | 'UNROLLED'>;

export const binary32 = binaryFloat(8, 23);
const HIDDEN = pow2(23);
const SPECIAL = 255;

/** Linear vectoring on the constant 1: the reciprocal of a 24-bit significand, with `iterations - 1` fraction bits. */
export function reciprocal(divisor: bigint, iterations: number): bigint {
  let residual = HIDDEN;
  let sum = 0n;
  for (let step = 0; step < iterations; step++) {
    const direction = residual >= 0n ? 1n : -1n;
    residual = 2n * (residual - direction * divisor);
    sum = 2n * sum + direction;
  }
  return sum;
}

/** The rounded significand of a quotient, and what it adds to the exponent. */
function divideSignificands(dividend: bigint, divisor: bigint, iterations: number): [bigint, number] {
  const product = dividend * reciprocal(divisor, iterations);
  const belowOne = product < pow2(iterations + 22) ? 1 : 0;
  const rounded = roundShift(product, iterations - 1 - belowOne);
  return rounded >= 2n * HIDDEN ? [HIDDEN, 1 - belowOne] : [rounded, -belowOne];
}

/** Bit-true model of `sa_fp_div`. */
export function fpDivModel({ ITER }: FpDivParameters): (operands: Bits<'a' | 'b'>) => Bits {
  return (operands): Bits => {
    const [a, b] = [binary32.fields(operands.a), binary32.fields(operands.b)];
    const subnormal = BigInt([a, b].some(({ exponent, fraction }) => exponent === 0 && fraction !== 0n));
    const pack = (exponent: number, fraction = 0n): Bits => ({
      result: binary32.join({ negative: a.negative !== b.negative, exponent, fraction }),
      subnormal,
    });

    const hasNan = [a, b].some(({ exponent, fraction }) => exponent === SPECIAL && fraction !== 0n);
    const isUndefined = a.exponent === b.exponent && (a.exponent === 0 || a.exponent === SPECIAL);
    if (hasNan || isUndefined) return { result: binary32.nan, invalid: 1n, subnormal };
    if (a.exponent === SPECIAL) return pack(SPECIAL);
    if (b.exponent === 0) return { ...pack(SPECIAL), divide_by_zero: 1n };
    if (a.exponent === 0 || b.exponent === SPECIAL) return pack(0);

    const credited = a.exponent - b.exponent + binary32.bias;
    const roundsToNormal = credited === 0 && a.fraction === HIDDEN - 1n && b.fraction === 0n;
    if (roundsToNormal) return pack(1);
    const [significand, adjustment] = divideSignificands(HIDDEN | a.fraction, HIDDEN | b.fraction, ITER);
    const exponent = credited + adjustment;
    if (exponent >= SPECIAL) return { ...pack(SPECIAL), overflow: 1n };
    return exponent < 1 ? { ...pack(0), underflow: 1n } : pack(exponent, significand - HIDDEN);
  };
}
