import { fixed } from '../../../formats/fixed.ts';
import { hyperbolicShifts } from '../../../math/hyperbolic-steps.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, defineCore, type Port, type Timing } from '../../../spec/spec.ts';
import { contractOf } from './contract.ts';
import { OP, type PowExpandedParameters, type PowExpandedWire, powExpandedModel } from './model.ts';
import { LARGEST_LN_BOUND, powExpandedReference } from './reference.ts';

const oneAtATime = (cycles: number): Timing => ({ latency: cycles, cyclesPerResult: cycles });

function configure(parameters: PowExpandedParameters): Behaviour<PowExpandedWire> {
  const { FW, B, M, N, DIGIT } = parameters;
  const format = fixed({ width: B, fraction: FW, signed: true });
  const contract = contractOf(parameters);
  const { limit, largest, knee, ln, relative, absolute } = contract;
  const reference = powExpandedReference(format, contract);
  const steps = M + 1 + hyperbolicShifts(N).length;
  const port = (name: string, summary: string): Port => ({ name, format, summary });
  const raw = (value: number): bigint => BigInt(Math.round(value * 2 ** FW));
  const one = raw(1);
  const logDomain = `1/${largest} <= x <= ${largest}`;

  const sampleExponent = (random: Random): number => limit * 1.01 * (2 * random.fraction() - 1);
  function sampleBase(random: Random): number {
    const [low, high] = [Math.max(-FW * Math.LN2, -2 * limit), Math.min((B - FW - 1) * Math.LN2, 2 * limit)];
    return Math.exp(random.chance(0.2) ? 2 * random.fraction() - 1 : low + (high - low) * random.fraction());
  }

  return {
    inputs: { op: 2, x: B, y: B },
    outputs: { result: B },
    flags: {
      invalid: 'an operand, or y ln x, is outside the range of the steps; the result is 0',
      overflow: 'the result does not fit, and saturates',
    },
    timing: oneAtATime(2 * steps + 4 + Math.ceil((B - 1) / DIGIT)),
    model: powExpandedModel(parameters),
    operations: [
      {
        name: 'pow',
        summary: 'x to the power y',
        select: { op: OP.pow },
        inputs: [port('x', 'the base'), port('y', 'the exponent')],
        outputs: [port('result', 'x^y')],
        domain: `${logDomain} and |y ln x| < ${limit}`,
        contract:
          `error at most R (${relative} + ${ln} s |y|) + ${absolute} ulp to first order, where R is the true result ` +
          'and s is as for ln; reported in units of R (1 + s |y|) + 1 ulp',
        bounds: { scaled: atMost(Math.max(relative, ln, absolute)) },
        corners: [
          { x: 2n * one, y: 10n * one },
          { x: 9n * one, y: one / 2n },
          { x: one / 2n, y: -3n * one },
          { x: one, y: 100n * one },
        ],
        sample(random) {
          const x = sampleBase(random);
          const y = Math.max(-256, Math.min(256, sampleExponent(random) / Math.log(x)));
          return { x: raw(x), y: raw(y) };
        },
        reference: ({ x, y }, results) => reference.pow(x, y, results),
      },
      {
        name: 'exp',
        summary: 'e to the power x',
        select: { op: OP.exp },
        inputs: [port('x', 'the exponent')],
        outputs: [port('result', 'e^x')],
        domain: `-${limit} <= x < ${limit}`,
        contract:
          `error at most ${relative} R + ${absolute} ulp to first order, where R is the true result; ` +
          'reported in units of R + 1 ulp',
        bounds: { scaled: atMost(Math.max(relative, absolute)) },
        timing: oneAtATime(steps + 2),
        corners: [raw(limit), raw(limit) - 1n, raw(-limit), raw(-limit) - 1n].map((x) => ({ x })),
        sample: (random) => ({ x: raw(sampleExponent(random)) }),
        reference: ({ x, y }, results) => reference.exp(x, y, results),
      },
      {
        name: 'ln',
        summary: 'the natural logarithm of x',
        select: { op: OP.ln },
        inputs: [port('x', 'positive')],
        outputs: [port('result', 'ln x')],
        domain: logDomain,
        contract:
          `error at most ${ln} s ulp, where s = max(1, 1/sqrt(x), ${knee}/x), as long as that comes to no more than ` +
          `${LARGEST_LN_BOUND}; reported in units of s ulp`,
        bounds: { scaled: atMost(ln) },
        timing: oneAtATime(steps + 2),
        corners: [largest * one, largest * one + 1n, one / largest, one / largest + 1n].map((x) => ({ x })),
        sample: (random) => ({ x: raw(sampleBase(random)) }),
        reference: ({ x, y }, results) => reference.ln(x, y, results),
      },
    ],
  };
}

export const powExpanded = defineCore({
  name: 'pow-expanded',
  family: 'explog',
  summary: 'Fixed-point power, exponential and logarithm on one expanded hyperbolic CORDIC',
  source:
    'N. Simmonds, J. Mack, S. Bellestri, D. Llamocca, "CORDIC-based Architecture for Powering Computation in Fixed ' +
    'Point Arithmetic", arXiv:1605.03229, 2016',
  module: 'sa_pow_expanded',
  revision: 1,
  parameters: {
    FW: { summary: 'fraction bits of the ports', min: 8, max: 48, default: 32 },
    B: { summary: 'bits of the ports', min: 16, max: 96, default: ({ FW }) => FW + 20 },
    M: { summary: 'expansion steps, less one: sets the range', min: 0, max: 8, default: 5 },
    N: { summary: 'last shift of the ordinary steps: sets the accuracy', min: 8, max: 48, default: ({ FW }) => FW },
    G: { summary: "guard bits; 0 is the paper's datapath", min: 0, max: 16, default: 12 },
    DIGIT: { summary: 'bits of y that the multiplier takes in a cycle', min: 1, max: 95, default: 17 },
  },
  presets: {
    unguarded: { summary: "the paper's datapath: no guard bits, one full multiplier", parameters: { G: 0, DIGIT: 51 } },
    b44: { summary: "the paper's point [44 24], N = 20", parameters: { FW: 24, N: 20 } },
    small: { summary: '[36 16] with a serial multiplier, for iCE40', parameters: { FW: 16, DIGIT: 1 } },
    b28: { summary: "the paper's point [28 8], N = 8, with a serial multiplier", parameters: { FW: 8, DIGIT: 1 } },
  },
  conflict({ FW, B, N, G }) {
    if (B < FW + 8) return 'B must be at least FW + 8';
    return N > FW + G ? 'N must be at most FW + G' : undefined;
  },
  configure,
});
