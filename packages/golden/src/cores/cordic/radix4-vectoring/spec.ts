import { radians } from '../../../formats/angle.ts';
import { fixed, sampleVector } from '../../../formats/fixed.ts';
import { type Behaviour, below, type Cycles, defineCore } from '../../../spec/spec.ts';
import { type Radix4VectoringParameters, radix4VectoringModel } from './model.ts';
import { polarReference } from './reference.ts';

/** Longer words have more steps that truncate, and carry-save truncates two halves. */
const leastGuard = ({ N, SELECT }: Radix4VectoringParameters): number => Math.max(5, 3 + Math.floor(N / 8)) + SELECT;

/** Vectors that break a selection with shorter or differently rounded thresholds, at 16 bits. */
const THRESHOLD_CASES = [
  [-5055n, -2425n],
  [9170n, 4358n],
  [-20402n, -10069n],
] as const;

function latencyOf({ N, SELECT, SKIP, MAGNITUDE }: Radix4VectoringParameters): Cycles {
  const steps = N / 2 + 1 + SELECT;
  const thresholdCycles = SELECT ? 0 : 3;
  const total = (angleSteps: number, divisionSteps: number): number =>
    3 + thresholdCycles + angleSteps + (MAGNITUDE ? divisionSteps + 2 : 0);
  const max = total(steps, steps);
  return { min: SKIP ? total(2 + Math.ceil((steps - 2) / 2), Math.ceil(steps / 2)) : max, max };
}

function configure(parameters: Radix4VectoringParameters): Behaviour<'x' | 'y'> {
  const { N, MAGNITUDE } = parameters;
  const fraction = N - 1;
  const component = fixed({ width: N, fraction, signed: true });
  const angle = { name: 'angle', format: radians({ width: N + 2, fraction, signed: true }), summary: 'from -pi to pi' };
  const magnitude = { name: 'magnitude', format: fixed({ width: N, fraction, signed: false }), summary: 'the length' };
  const latency = latencyOf(parameters);

  return {
    inputs: { x: N, y: N },
    outputs: { angle: N + 2, magnitude: MAGNITUDE ? N : 1 },
    flags: { invalid: 'the vector is (0, 0), which has no angle' },
    timing: { latency, cyclesPerResult: latency },
    model: radix4VectoringModel(parameters),
    operations: [
      {
        name: 'polar',
        summary: MAGNITUDE ? 'the angle and the length of (x, y)' : 'the angle of (x, y)',
        inputs: [
          { name: 'x', format: component, summary: 'the first component' },
          { name: 'y', format: component, summary: 'the second component' },
        ],
        outputs: MAGNITUDE ? [angle, magnitude] : [angle],
        domain: 'every vector but (0, 0)',
        contract: 'error below 1 ulp',
        bounds: { angle: below(1), magnitude: below(1) },
        corners: [
          { x: 3n, y: 4n },
          ...THRESHOLD_CASES.map(([x, y]) => ({ x: x << BigInt(N - 16), y: y << BigInt(N - 16) })),
        ],
        sample(random) {
          const [x, y] = sampleVector(random, component);
          return { x, y };
        },
        reference: ({ x, y }) => polarReference(component.toNumber(x), component.toNumber(y)),
      },
    ],
  };
}

export const radix4Vectoring = defineCore({
  name: 'radix4-vectoring',
  family: 'cordic',
  summary: 'Angle and length of a vector, two bits per step: word-serial radix-4 CORDIC',
  source:
    'J. Villalba, E. Antelo, J. D. Bruguera, E. L. Zapata, "Radix-4 Vectoring CORDIC Algorithm and Architectures", ' +
    'Journal of VLSI Signal Processing 19(2), 1998',
  module: 'sa_radix4_vectoring',
  revision: 1,
  parameters: {
    N: { summary: 'bits of x and y: 8, 16, 24 or 32', min: 8, max: 32, default: 16 },
    SELECT: { summary: 'digits by 0: comparators; 1: a table, with carry-save adders', min: 0, max: 1, default: 0 },
    SKIP: {
      summary: '1: a zero digit shares its cycle with the next digit',
      min: 0,
      max: 1,
      default: ({ SELECT }) => 1 - SELECT,
    },
    MAGNITUDE: { summary: '0: the angle only', min: 0, max: 1, default: 1 },
    GUARD: { summary: 'fraction bits inside, beyond N', min: 5, max: 8, default: leastGuard },
  },
  presets: {
    'no-skip': { summary: 'no zero skipping: a fixed latency and a faster clock', parameters: { SKIP: 0 } },
    table: { summary: 'digits -3 to 3 from a table, with carry-save adders', parameters: { SELECT: 1 } },
    angle: { summary: 'the angle only, with no gain and no division', parameters: { MAGNITUDE: 0 } },
  },
  conflict(parameters) {
    const { N, SELECT, SKIP, GUARD } = parameters;
    if (N % 8 !== 0) return 'N must be 8, 16, 24 or 32';
    if (SELECT && SKIP) return 'SKIP must be 0 when SELECT is 1';
    return GUARD < leastGuard(parameters) ? `GUARD must be ${leastGuard(parameters)} or more here` : undefined;
  },
  configure,
});
