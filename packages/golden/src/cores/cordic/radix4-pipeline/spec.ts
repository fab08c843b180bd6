import { radians } from '../../../formats/angle.ts';
import { fixed } from '../../../formats/fixed.ts';
import { pow2 } from '../../../math/bits.ts';
import { atMost, type Behaviour, type Bound, below, defineCore, type Operation } from '../../../spec/spec.ts';
import { type Radix4PipelineParameters, type Radix4PipelineWire, radix4PipelineModel } from './model.ts';
import { REACH, radix4PipelineReference, type SystemName } from './reference.ts';

interface System {
  readonly name: SystemName;
  readonly summary: string;
  readonly bound: Bound;
  /** For the vector (1, 0) at 16 bits, where every angle has been tried. */
  readonly unitBound?: Bound;
}

/** In the order of their codes. */
const SYSTEMS: readonly System[] = [
  { name: 'circular', summary: 'x cos z - y sin z, and y cos z + x sin z', bound: atMost(1.25), unitBound: below(1) },
  { name: 'linear', summary: 'x, and y + x z', bound: below(1) },
  {
    name: 'hyperbolic',
    summary: 'x cosh z + y sinh z, and y cosh z + x sinh z',
    bound: atMost(3.5),
    unitBound: atMost(2),
  },
];

const leastGuard = ({ N }: Radix4PipelineParameters): number => (N === 16 ? 6 : 7);
const inWords = ({ limit, inclusive }: Bound): string => `${inclusive ? 'at most' : 'below'} ${limit} ulp`;

function operationFor(
  { name, summary, bound, ...system }: System,
  code: number,
  bits: number,
): Operation<Radix4PipelineWire> {
  const fraction = bits - 2;
  const component = fixed({ width: bits, fraction, signed: true });
  const angle = (name === 'circular' ? radians : fixed)({ width: bits + 1, fraction, signed: true });
  const result = fixed({ width: bits + 2, fraction, signed: true });
  const unitBound = bits === 16 ? system.unitBound : undefined;
  const one = pow2(fraction);
  const reach = Math.round(REACH[name] * 2 ** fraction);
  const quarterFrom = 1.5 * 2 ** fraction;

  return {
    name,
    summary,
    select: { system: BigInt(code) },
    inputs: [
      { name: 'z', format: angle, summary: 'the angle' },
      { name: 'x', format: component, summary: 'the first component', default: '1' },
      { name: 'y', format: component, summary: 'the second component', default: '0' },
    ],
    outputs: [
      { name: 'x', format: result, summary: 'the first component' },
      { name: 'y', format: result, summary: 'the second component' },
    ],
    domain: `x and y from -1 to 1, and z up to ${name === 'circular' ? 'pi' : REACH[name]} either way`,
    contract: `error ${inWords(bound)}${unitBound ? `; ${inWords(unitBound)} for the vector (1, 0)` : ''}`,
    bounds: { x: bound, y: bound },
    corners: [reach, reach + 1, quarterFrom - 1, quarterFrom, quarterFrom + 1, 12367].flatMap((z) => [
      { x: one, y: one, z: BigInt(z) },
      { x: one, y: -one, z: BigInt(-z) },
      { x: one + 1n, y: 0n, z: BigInt(z) },
      { x: 0n, y: -one - 1n, z: BigInt(z) },
    ]),
    sample(random) {
      const z = BigInt(random.between(-reach, reach));
      const draw = (): bigint =>
        random.chance(0.2) ? random.pick([one, -one]) : component.raw(component.sample(random)) >> 1n;
      return random.chance(0.2) ? { x: one, y: 0n, z } : { x: draw(), y: draw(), z };
    },
    reference({ x, y, z }) {
      const expectation = radix4PipelineReference(
        name,
        component.toNumber(x),
        component.toNumber(y),
        angle.toNumber(z),
        2 ** -fraction,
      );
      return unitBound && x === one && y === 0n
        ? { ...expectation, bounds: { x: unitBound, y: unitBound } }
        : expectation;
    },
  };
}

function configure(parameters: Radix4PipelineParameters): Behaviour<Radix4PipelineWire> {
  const { N } = parameters;
  const [rotations, doubles, scalings] = [N / 2 + 1, N / 4, N / 2 - 1];
  return {
    inputs: { x: N, y: N, z: N + 1, system: 2 },
    outputs: { x: N + 2, y: N + 2 },
    flags: { invalid: 'x, y or z is outside the domain, or the system is unknown' },
    timing: { latency: 1 + rotations + doubles + scalings + 1, cyclesPerResult: 1 },
    model: radix4PipelineModel(parameters),
    operations: SYSTEMS.map((system, code) => operationFor(system, code, N)),
  };
}

export const radix4Pipeline = defineCore({
  name: 'radix4-pipeline',
  family: 'cordic',
  summary: 'Circular, linear and hyperbolic rotation, one per clock: pipelined radix-4 CORDIC',
  source:
    'J. D. Bruguera, E. Antelo, E. L. Zapata, "Design of a pipelined radix 4 CORDIC processor", ' +
    'Parallel Computing 19, 1993',
  module: 'sa_radix4_pipeline',
  revision: 1,
  parameters: {
    N: { summary: 'bits of x and y: 16 or 24', min: 16, max: 24, default: 16 },
    REDUNDANT: { summary: "1: carry-free signed digits; 0: two's complement", min: 0, max: 1, default: 1 },
    GUARD: { summary: 'guard bits', min: 6, max: 8, default: leastGuard },
  },
  presets: {
    binary: { summary: "two's complement on carry chains: much smaller", parameters: { REDUNDANT: 0 } },
  },
  conflict(parameters) {
    if (parameters.N !== 16 && parameters.N !== 24) return 'N must be 16 or 24';
    return parameters.GUARD < leastGuard(parameters) ? 'GUARD must be 7 or 8 when N is 24' : undefined;
  },
  configure,
});
