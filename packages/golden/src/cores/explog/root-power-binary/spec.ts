import { type Behaviour, defineCore } from '../../../spec/spec.ts';
import { rootPowerBehaviour, type WorstCases } from '../root-power/behaviour.ts';
import { buildOf } from '../root-power/builds.ts';
import { type BinaryParameters, binaryPipelines } from './model.ts';

/** The unresolved angle of each pipeline, then what its steps truncate and round. */
function worstCases({ N, F, FV }: BinaryParameters): WorstCases {
  const steps = N + 2;
  const [last, unit] = [2 ** -N, 2 ** -F];
  return {
    // The vector is at least 1.65 long, and the frozen x adds a hundredth of the last angle.
    log: 2.02 * last + (1.22 * steps + 4) * 2 ** -FV + Math.LN2 * steps * unit,
    divide: Math.LN2 * (last + (N / 2 + 8) * unit),
    exp: last + (steps + 3 + (Math.LN2 * steps) / 2) * unit,
  };
}

function configure(parameters: BinaryParameters): Behaviour<'x' | 'n'> {
  const { POWER, N } = parameters;
  const latency = (POWER ? 2 : 3) * N + 15;
  return rootPowerBehaviour(buildOf(POWER), binaryPipelines(parameters), worstCases(parameters), latency);
}

export const rootPowerBinary = defineCore({
  name: 'root-power-binary',
  family: 'explog',
  summary: 'Nth root or Nth power, one per clock: hyperbolic CORDIC with angles in base 2',
  source:
    'S. Mopuri, A. Acharyya, "Low-Complexity Generic VLSI Architecture Design Methodology for Nth Root and Nth ' +
    'Power Computations", IEEE Transactions on Circuits and Systems I, 2019',
  module: 'sa_root_power_binary',
  revision: 1,
  parameters: {
    POWER: { summary: '0 builds the root, 1 the power', min: 0, max: 1, default: 0 },
    N: { summary: 'last shift of each pipeline: one bit of accuracy each', min: 13, max: 26, default: 20 },
    F: { summary: 'fraction bits inside', min: 18, max: 34, default: ({ N }) => N + 7 },
    FV: { summary: 'fraction bits of x and y in the logarithm', min: 18, max: 45, default: ({ F }) => F },
  },
  presets: {
    power: { summary: 'the power, to 2^-16', parameters: { POWER: 1 } },
    fine: { summary: 'the root to 2^-22, as root-power-radix4', parameters: { N: 24 } },
    'fine-power': {
      summary: 'the power to 2^-20, as root-power-radix4:power',
      parameters: { POWER: 1, N: 24 },
    },
  },
  conflict({ N, F, FV }) {
    if (F < N + 5) return 'F must be at least N + 5';
    return FV < F ? 'FV must be at least F' : undefined;
  },
  configure,
});
