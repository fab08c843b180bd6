import type { NormalFloatFormat } from '../../../formats/normal-float.ts';
import { atMost, type Behaviour, defineCore, type MatrixPorts, type Operation } from '../../../spec/spec.ts';
import { portsOf, widthsOf, withoutEdges } from '../entries.ts';
import { fpGivensModel } from './model.ts';
import { A, type FpGivensParameters, floatOf, Q, R, ROWS } from './ports.ts';
import { qrReference, rotationReference } from './reference.ts';
import { floatCorners, sampleFloats } from './samples.ts';
import { unitLatency } from './unit.ts';

const ulpOf = (vector: string, { fractionBits }: NormalFloatFormat): string =>
  `an ulp is 2^-${fractionBits} of the length of ${vector}, and no less than the smallest number`;

/** What both operations have in common. */
function onMatrix(
  float: NormalFloatFormat,
  input: MatrixPorts,
  outputs: MatrixPorts[],
): Pick<Operation, 'inputs' | 'outputs' | 'matrices' | 'domain' | 'corners' | 'sample'> {
  return {
    inputs: portsOf(input, withoutEdges(float)),
    outputs: outputs.flatMap((matrix) => portsOf(matrix, float)),
    matrices: { input, outputs },
    domain: 'columns that are shorter than the largest number',
    corners: floatCorners(float, input),
    sample: (random) => sampleFloats(float, input, random),
  };
}

/** Beyond single precision: HUB's rounding errors grow with the root of the stages, and truncation's bias in step. */
const widened = (bound: number, { HUB, M }: FpGivensParameters): number =>
  Math.ceil(bound * Math.max(1, M / 24) ** (HUB ? 0.5 : 1));

function qr(parameters: FpGivensParameters, float: NormalFloatFormat): Operation {
  const residual = widened(parameters.HUB ? 10 : 20, parameters);
  const orthogonality = widened(parameters.HUB ? 12 : 24, parameters);
  return {
    ...onMatrix(float, A, [Q, R]),
    name: 'qr',
    summary: "A = Q R; R's diagonal may have either sign",
    contract:
      `each column of Q R - A is at most ${residual} ulp long, and each entry of Q Q' - I at most ${orthogonality}; ` +
      ulpOf('the column', float),
    bounds: { residual: atMost(residual), orthogonality: atMost(orthogonality) },
    reference: qrReference(float),
  };
}

function rotate(parameters: FpGivensParameters, float: NormalFloatFormat): Operation {
  const vectoring = widened(parameters.HUB ? 3 : 6, parameters);
  const rotation = widened(parameters.HUB ? 5 : 9, parameters);
  return {
    ...onMatrix(float, ROWS, [{ ...ROWS, name: 'rotated rows' }]),
    name: 'rotate',
    summary: 'turns (x0, y0) onto the x axis, keeping the sign of x0, and the other pairs with it',
    contract: `the first pair within ${vectoring} ulp and the others within ${rotation}; ${ulpOf('the pair', float)}`,
    bounds: { vectoring: atMost(vectoring), rotation: atMost(rotation) },
    reference: rotationReference(float),
  };
}

function configure(parameters: FpGivensParameters): Behaviour {
  const operation = (parameters.QR ? qr : rotate)(parameters, floatOf(parameters));
  const depth = unitLatency(parameters);
  // A QR feeds 48 pairs, and waits four times for the pipeline to empty.
  const latency = parameters.QR ? 49 + 4 * depth : 5 + depth;
  return {
    inputs: widthsOf(operation.inputs),
    outputs: widthsOf(operation.outputs),
    flags: { invalid: "an operand's exponent is all ones", overflow: 'a result was cut to the largest number' },
    timing: { latency, cyclesPerResult: parameters.QR ? latency + 1 : 4 },
    model: fpGivensModel(parameters),
    operations: [operation],
  };
}

export const fpGivens = defineCore({
  name: 'fp-givens',
  family: 'matrix',
  summary: 'Floating-point Givens rotations and 4x4 QR: a CORDIC pipeline steered by its stored directions',
  source:
    'J. Hormigo, S. D. Muñoz, "Efficient Floating-Point Givens Rotation Unit", ' +
    'Circuits, Systems, and Signal Processing, 2020',
  notice:
    'With HUB=1 a pattern stands for half a unit in the last place more than in IEEE 754, so 3 becomes 3.0000001. ' +
    'Neither format has subnormals, infinities or NaN, and results below the smallest number become 0.',
  module: 'sa_fp_givens',
  revision: 1,
  parameters: {
    QR: { summary: '1: a 4x4 QR; 0: the rotator alone, on two rows of four', min: 0, max: 1, default: 1 },
    HUB: { summary: '1: half-unit biased formats; 0: IEEE-like', min: 0, max: 1, default: 1 },
    EW: { summary: 'exponent bits', min: 5, max: 11, default: 8 },
    M: { summary: 'significand bits, the hidden one included', min: 11, max: 53, default: 24 },
    N: { summary: 'bits of the fixed-point words', min: 13, max: 59, default: ({ M }) => M + 2 },
  },
  presets: {
    ieee: { summary: 'QR in IEEE-like single precision', parameters: { HUB: 0 } },
    half: { summary: 'QR in HUB half precision', parameters: { EW: 5, M: 11 } },
    double: { summary: 'QR in HUB double precision', parameters: { EW: 11, M: 53 } },
    rotator: { summary: 'a pair per clock, HUB single precision', parameters: { QR: 0 } },
    'rotator-ieee': { summary: 'a pair per clock, IEEE-like single precision', parameters: { QR: 0, HUB: 0 } },
  },
  conflict: ({ M, N }) => (N < M + 2 || N > M + 6 ? 'N must be 2 to 6 more than M' : undefined),
  configure,
});
