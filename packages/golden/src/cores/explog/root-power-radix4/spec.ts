import { type Behaviour, defineCore } from '../../../spec/spec.ts';
import { rootPowerBehaviour, type WorstCases } from '../root-power/behaviour.ts';
import { buildOf } from '../root-power/builds.ts';
import { type Radix4Parameters, radix4Pipelines } from './model.ts';

/** The unresolved angle of each pipeline, then what its steps truncate and round. */
function worstCases({ N, F }: Radix4Parameters): WorstCases {
  const [last, unit, ln4] = [4 ** -N, 2 ** -F, 2 * Math.LN2];
  return {
    // Digits up to 2 leave at most two thirds of the last step.
    log: (4 / 3 + 0.03) * last + (N + 3 + ln4 * N) * unit,
    divide: ln4 * ((2 / 3) * last + (N + 5) * unit),
    exp: ln4 * 0.42 * last + (N + 14 + (ln4 * (N + 1)) / 2) * unit,
  };
}

function configure(parameters: Radix4Parameters): Behaviour<'x' | 'n'> {
  const { POWER, N } = parameters;
  const latency = (POWER ? 2 : 3) * N + 12;
  return rootPowerBehaviour(buildOf(POWER), radix4Pipelines(parameters), worstCases(parameters), latency);
}

export const rootPowerRadix4 = defineCore({
  name: 'root-power-radix4',
  family: 'explog',
  summary: 'Nth root or Nth power, one per clock: radix-4 hyperbolic CORDIC',
  source:
    'A. Changela, Y. Kumar, M. Woźniak, J. Shafi, M. F. Ijaz, "Radix-4 CORDIC algorithm based low-latency and ' +
    'hardware efficient VLSI architecture for Nth root and Nth power computations", Scientific Reports, 2023',
  module: 'sa_root_power_radix4',
  revision: 1,
  parameters: {
    POWER: { summary: '0 builds the root, 1 the power', min: 0, max: 1, default: 0 },
    N: { summary: 'last radix-4 index of each pipeline: two bits of accuracy each', min: 6, max: 13, default: 12 },
    F: { summary: 'fraction bits inside', min: 18, max: 34, default: ({ N }) => 2 * N + 6 },
  },
  presets: {
    power: { summary: 'the power, to 2^-20', parameters: { POWER: 1 } },
    coarse: { summary: 'the root to 2^-18, as root-power-binary', parameters: { N: 10 } },
  },
  conflict: ({ N, F }) => (F < 2 * N + 6 ? 'F must be at least 2 N + 6' : undefined),
  configure,
});
