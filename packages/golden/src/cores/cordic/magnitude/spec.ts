import { integer, sampleVector } from '../../../formats/fixed.ts';
import { atMost, type Behaviour, defineCore } from '../../../spec/spec.ts';
import { INPUT_BITS, type MagnitudeParameters, magnitudeModel } from './model.ts';
import { magnitudeReference } from './reference.ts';

/** The worst error over all inputs, rounded up, by `G`. The tests recompute each. */
const WORST_CORRECTED = [2.79, 1.97, 1.61, 1.4, 1.38];
const WORST_UNCORRECTED = [6.36, 6.01, 5.7, 5.63, 5.5];

function configure(parameters: MagnitudeParameters): Behaviour<'x' | 'y'> {
  const { G, CORRECT, SPACING } = parameters;
  const component = integer(INPUT_BITS, true);
  const limit = (CORRECT ? WORST_CORRECTED : WORST_UNCORRECTED)[G] as number;

  return {
    inputs: { x: INPUT_BITS, y: INPUT_BITS },
    outputs: { magnitude: INPUT_BITS },
    flags: {},
    timing: { latency: Math.ceil((CORRECT ? 12 : 9) / SPACING), cyclesPerResult: 1 },
    model: magnitudeModel(parameters),
    operations: [
      {
        name: 'magnitude',
        summary: 'the length of (x, y)',
        inputs: [
          { name: 'x', format: component, summary: 'the real part, on any scale' },
          { name: 'y', format: component, summary: 'the imaginary part, on the scale of x' },
        ],
        outputs: [{ name: 'magnitude', format: integer(INPUT_BITS, false), summary: 'on the scale of x' }],
        domain: 'every vector',
        contract: `error at most ${limit} ulp`,
        bounds: { magnitude: atMost(limit) },
        corners: [
          { x: 3n, y: 4n },
          { x: 1721n, y: 2034n },
          { x: 2037n, y: 1691n },
          { x: 1279n, y: 1059n },
        ],
        sample(random) {
          const [x, y] = sampleVector(random, component);
          return { x, y };
        },
        reference: ({ x, y }) => magnitudeReference(component.toNumber(x), component.toNumber(y)),
      },
    ],
  };
}

export const magnitude = defineCore({
  name: 'magnitude',
  family: 'cordic',
  summary: 'Length of a 12-bit vector: five CORDIC stages and a ROM correction',
  source:
    'M. Czyżak, R. Smyk, "Obliczanie modułu liczby zespolonej w FPGA z użyciem algorytmu CORDIC" ' +
    '(Computation of magnitude of complex number in FPGA using CORDIC), Gdańsk University of Technology',
  module: 'sa_magnitude',
  revision: 1,
  parameters: {
    G: { summary: 'fraction bits inside; the paper has none', min: 0, max: 4, default: 2 },
    CORRECT: { summary: '1: correct for the angle that five stages leave', min: 0, max: 1, default: 1 },
    SPACING: { summary: 'rows of logic between pipeline registers', min: 1, max: 12, default: 1 },
  },
  presets: {
    uncorrected: { summary: 'five stages without the ROM: at most 5.7 ulp', parameters: { CORRECT: 0 } },
  },
  configure,
});
