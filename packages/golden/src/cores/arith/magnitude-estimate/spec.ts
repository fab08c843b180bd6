import { integer, sampleVector } from '../../../formats/fixed.ts';
import { digitsLatency } from '../../../math/constant-digits.ts';
import { atMost, type Behaviour, defineCore } from '../../../spec/spec.ts';
import { type EstimateParameters, estimateModel, weightDigits } from './model.ts';
import { estimateReference, percentLimits } from './reference.ts';

function configure(parameters: EstimateParameters): Behaviour<'x' | 'y'> {
  const { W, ALPHA, BETA } = parameters;
  const component = integer(W, true);
  const length = integer(ALPHA + BETA === 512 ? W + 1 : W, false);
  const weights = { alpha: ALPHA / 256, beta: BETA / 256 };
  const { under, over } = percentLimits(weights);
  const longest = Math.SQRT2 * 2 ** (W - 1);
  const depth = Math.max(digitsLatency(weightDigits(ALPHA)), digitsLatency(weightDigits(BETA)));

  return {
    inputs: { x: W, y: W },
    outputs: { magnitude: length.width },
    flags: {},
    timing: { latency: 3 + depth, cyclesPerResult: 1 },
    model: estimateModel(parameters),
    operations: [
      {
        name: 'estimate',
        summary: `${weights.alpha} times the larger of |x| and |y|, plus ${weights.beta} times the smaller`,
        inputs: [
          { name: 'x', format: component, summary: 'on any scale' },
          { name: 'y', format: component, summary: 'on the scale of x' },
        ],
        outputs: [{ name: 'magnitude', format: length, summary: 'on the scale of x' }],
        domain: 'every vector',
        contract: `the formula, rounded down: from ${under}% and 1 ulp under the true length to ${over}% over it`,
        bounds: { magnitude: atMost(Math.ceil((longest * Math.max(under, over)) / 100) + 1) },
        corners: [
          { x: 1000n, y: 0n },
          { x: 707n, y: 707n },
        ],
        sample(random) {
          const [x, y] = sampleVector(random, component);
          return { x, y };
        },
        reference: ({ x, y }, { magnitude }) =>
          estimateReference(component.toNumber(x), component.toNumber(y), weights, Number(magnitude)),
      },
    ],
  };
}

export const magnitudeEstimate = defineCore({
  name: 'magnitude-estimate',
  family: 'arith',
  summary: 'Rough length of a vector: a weighted sum of its larger and its smaller component',
  source:
    'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", chapter 2, ' +
    '"Fast Magnitude Approximation"',
  module: 'sa_magnitude_estimate',
  revision: 1,
  parameters: {
    W: { summary: 'bits of x and y', min: 4, max: 32, default: 16 },
    ALPHA: { summary: 'weight of the larger component, in 256ths', min: 128, max: 256, default: 256 },
    BETA: { summary: 'weight of the smaller component, in 256ths', min: 1, max: 256, default: 64 },
  },
  presets: {
    sum: { summary: '|x| + |y|: never too small, and up to 41.4% too large', parameters: { BETA: 256 } },
    'three-eighths': { summary: 'one more adder: within 6.8%', parameters: { BETA: 96 } },
    minimax: { summary: 'the least worst error: within 4.0%', parameters: { ALPHA: 246, BETA: 102 } },
    'low-mean': { summary: 'a mean error of 2.0%, and within 5.9%', parameters: { ALPHA: 241, BETA: 104 } },
  },
  configure,
});
