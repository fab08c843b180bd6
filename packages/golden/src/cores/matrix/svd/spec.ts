import { atMost, type Behaviour, defineCore } from '../../../spec/spec.ts';
import { portsOf, widthsOf, writeMatrix } from '../entries.ts';
import { cornerMatrices, sampleLevel, sampleMatrix } from '../samples.ts';
import { F, SCALE_SHIFTS } from './cordic.ts';
import { stepCount, svdModel } from './model.ts';
import { ENTRY, SINGULAR_VALUE, type SvdParameters, svdPorts, VECTOR_ENTRY } from './ports.ts';
import { svdReference } from './reference.ts';
import { withNorm } from './samples.ts';

function latencyOf({ P, VECTORS }: SvdParameters): number {
  const angles = 3 + F + P / 2;
  const rotation = 3 + 2 * F + SCALE_SHIFTS.length;
  return stepCount(P) * (angles + (VECTORS ? 3 : 1) * rotation) + P * (P + 2) + 1;
}

function configure(parameters: SvdParameters): Behaviour {
  const { P, VECTORS } = parameters;
  const { a, s, u, v } = svdPorts(P);
  const vectors = VECTORS ? [u, v] : [];
  const inputs = portsOf(a, ENTRY);
  const outputs = [...portsOf(s, SINGULAR_VALUE), ...vectors.flatMap((matrix) => portsOf(matrix, VECTOR_ENTRY))];
  const [values, reconstruction, orthogonality] = P <= 4 ? [2, 5, 6] : [4, 8, 10];
  const ofVectors = `, entries of U S V' - A within ${reconstruction}, of U'U - I and V'V - I within ${orthogonality}`;
  const latency = latencyOf(parameters);

  return {
    inputs: widthsOf(inputs),
    outputs: widthsOf(outputs),
    flags: { overflow: 'the 2-norm of A is above 1; scale A down' },
    timing: { latency, cyclesPerResult: latency + 1 },
    model: svdModel(parameters),
    operations: [
      {
        name: 'svd',
        summary: VECTORS ? "A = U S V', with the singular values largest first" : 'the singular values, largest first',
        inputs,
        outputs,
        matrices: { input: a, outputs: [s, ...vectors] },
        domain: 'matrices of 2-norm up to 1; it is enough that the squares of the entries sum to 1 or less',
        contract: `in units of 2^-15: singular values within ${values}${VECTORS ? ofVectors : ''}`,
        bounds: {
          values: atMost(values),
          ...(VECTORS ? { reconstruction: atMost(reconstruction), orthogonality: atMost(orthogonality) } : {}),
        },
        corners: [
          ...cornerMatrices(P).map((matrix) => withNorm(matrix, 1)),
          ...[ENTRY.min, ENTRY.max, 1n, -1n].map((entry) => writeMatrix(a, () => entry)),
        ],
        sample: (random) => withNorm(sampleMatrix(random, P), sampleLevel(random, 15)),
        reference: svdReference(parameters),
      },
    ],
  };
}

export const svd = defineCore({
  name: 'svd',
  family: 'matrix',
  summary: 'Singular value decomposition: two-sided Jacobi on a systolic mesh of CORDIC processors',
  source:
    'K. Kota, "Architectural, Numerical and Implementation Issues in the VLSI Design of an Integrated ' +
    'CORDIC-SVD Processor", thesis, Rice University',
  module: 'sa_svd',
  revision: 1,
  parameters: {
    P: { summary: 'rows and columns, an even number', min: 2, max: 8, default: 4 },
    VECTORS: { summary: '1: U and V as well as the singular values', min: 0, max: 1, default: 1 },
  },
  presets: {
    '2x2': { summary: 'a single processor', parameters: { P: 2 } },
    '8x8': { summary: '16 processors', parameters: { P: 8 } },
    values: { summary: '4x4 without U and V, in under half the cycles', parameters: { VECTORS: 0 } },
  },
  conflict: ({ P }) => (P % 2 === 0 ? undefined : 'P must be even'),
  configure,
});
