import { pow2, unsigned } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, type Bits, defineCore } from '../../../spec/spec.ts';
import { binary32, type FpDivParameters, fpDivModel } from './model.ts';
import { fpDivReference } from './reference.ts';

/** No quotient of 24-bit numbers is within 2^-25 ulp of a tie, and from here on the error is less than that. */
const CORRECTLY_ROUNDED_FROM = 51;

/** Quotients that are close to a representable number or to a tie, where rounding is hardest. */
function nearBoundary(random: Random): Bits<'a' | 'b'> {
  const b = binary32.fields(binary32.sample(random));
  const product = (pow2(23) | b.fraction) * (pow2(24) | random.bits(24));
  const fraction = unsigned((product >> (product >= pow2(48) ? 25n : 24n)) + random.bits(1), 23);
  return { a: binary32.join({ ...binary32.fields(binary32.sample(random)), fraction }), b: binary32.join(b) };
}

function configure(parameters: FpDivParameters): Behaviour<'a' | 'b'> {
  const { ITER, UNROLLED } = parameters;
  const slackUlp = ITER >= CORRECTLY_ROUNDED_FROM ? 0 : 2 ** (26 - ITER);
  // A coarse product can land in the binade above the quotient, where rounding costs twice as much.
  const limit = (ITER < 26 ? 1 : 0.5) + slackUlp;
  const accuracy =
    slackUlp === 0
      ? 'normal results equal IEEE 754 division, to nearest'
      : `error at most ${Math.ceil(limit * 1000) / 1000} ulp${ITER >= 27 ? '; representable quotients are exact' : ''}`;

  return {
    inputs: { a: 32, b: 32 },
    outputs: { result: 32 },
    flags: {
      invalid: 'the result is NaN: 0/0, infinity/infinity, or a NaN operand',
      divide_by_zero: 'a finite number other than zero was divided by zero',
      overflow: 'the quotient is too large, and became infinity',
      underflow: 'the quotient is below the normal range, and became zero',
      subnormal: 'an operand is subnormal, and was read as zero',
    },
    timing: { latency: ITER + 5, cyclesPerResult: UNROLLED ? 1 : ITER + 3 },
    model: fpDivModel(parameters),
    operations: [
      {
        name: 'div',
        summary: 'a / b',
        inputs: [
          { name: 'a', format: binary32, summary: 'the dividend' },
          { name: 'b', format: binary32, summary: 'the divisor' },
        ],
        outputs: [{ name: 'result', format: binary32, summary: 'the quotient' }],
        domain: 'every pair; subnormal operands and results count as zero',
        contract: accuracy,
        bounds: { result: atMost(limit) },
        corners: [
          { a: 0x43fa0000n, b: 0x43340000n },
          { a: 0x00ffffffn, b: 0x40000000n },
          { a: 0x00fffffen, b: 0x3fffffffn },
          { a: 0x017fffffn, b: 0x40800000n },
          { a: 0x7f7fffffn, b: 0x3f7fffffn },
          { a: 0x7f7ffffen, b: 0x3f7fffffn },
        ],
        sample: (random) =>
          random.chance(0.3) ? nearBoundary(random) : { a: binary32.sample(random), b: binary32.sample(random) },
        reference: (operands, results) => fpDivReference(operands, results, slackUlp),
      },
    ],
  };
}

export const fpDiv = defineCore({
  name: 'fp-div',
  family: 'cordic',
  summary: 'binary32 division: a linear-CORDIC reciprocal and a multiply',
  source:
    'P. Surapong, F. A. Samman, "Floating-Point Division Operator based on CORDIC Algorithm", ' +
    'ECTI Transactions on Computer and Information Technology 7(1), 2013',
  module: 'sa_fp_div',
  revision: 1,
  parameters: {
    ITER: { summary: 'CORDIC iterations; 27 stay below 1 ulp, and 51 round correctly', min: 8, max: 64, default: 32 },
    UNROLLED: { summary: '1: a pipeline that takes an operand on every clock', min: 0, max: 1, default: 0 },
  },
  presets: {
    exact: { summary: 'equal to IEEE 754 division on normal numbers', parameters: { ITER: CORRECTLY_ROUNDED_FROM } },
    unrolled: { summary: 'one result per clock', parameters: { UNROLLED: 1 } },
  },
  configure,
});
