import { turns } from '../../../formats/angle.ts';
import { integer, sampleVector } from '../../../formats/fixed.ts';
import { clog2 } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, type Bits, type Bound, below, defineCore } from '../../../spec/spec.ts';
import { type Atan2Parameters, atan2Model } from './model.ts';
import { atan2Reference } from './reference.ts';

const tableCount = ({ W, GROUP, FIRST }: Atan2Parameters): number => Math.floor((W + GROUP - FIRST) / GROUP) + 1;
const shortestLength = ({ W, COMPACT }: Atan2Parameters): number => (COMPACT ? 2 ** (W - 3) : 0);

/** Errors on rare vectors jump about from one setting to the next, so only the main settings go without spare bits. */
function spareBits({ W, COMPACT, GROUP, FIRST }: Atan2Parameters): number {
  const isTrimmed = COMPACT ? W === 16 && GROUP === 4 && FIRST === 6 : [12, 16, 24].includes(W);
  return isTrimmed ? 0 : 2;
}

/** The default sizes. With the default `SPARE` they keep the contract. */
const enough: Record<'G' | 'FX' | 'FY' | 'KX', (parameters: Atan2Parameters) => number> = {
  G: (parameters) => {
    const { W, COMPACT, GROUP, SPARE } = parameters;
    return (GROUP === 1 ? clog2(W) + 1 : clog2(tableCount(parameters)) + 2) + (COMPACT || SPARE ? 1 : 0);
  },
  FX: ({ W, COMPACT, SPARE }) => (COMPACT ? 1 : W - 6) + SPARE,
  FY: ({ W, COMPACT, SPARE }) => (COMPACT ? 5 : W) + SPARE,
  KX: ({ W }) => Math.floor((3 * W + 9) / 8),
};

/** Below the default sizes the promise is a plain sum of worst cases, which is safe but not tight. */
function errorBound(parameters: Atan2Parameters): Bound {
  const { W, COMPACT, G, FX, FY, KX } = parameters;
  const sizes = ['G', 'FX', 'FY', 'KX'] as const;
  const safe = { ...parameters, SPARE: spareBits(parameters) };
  if (sizes.every((size) => parameters[size] >= enough[size](safe))) return COMPACT ? atMost(1.06) : below(1);
  const truncation = (W * 2 ** -FY + 2 * 2 ** -FX) / Math.max(1, shortestLength(parameters));
  const radians = truncation + 3.2 * 2 ** (-3 * KX);
  const total = 0.5 + 1 / Math.PI + tableCount(parameters) * 2 ** (-G - 1) + (radians * 2 ** W) / (2 * Math.PI);
  return atMost(Math.min(2 ** (W - 1), Math.ceil(total * 100) / 100));
}

/** The compact core's errors peak just outside its circle of invalid vectors, and so do faults of its flag. */
function nearCircle(random: Random, radius: number): Bits<'x' | 'y'> {
  const length = radius * (0.98 + 0.3 * random.fraction() ** 2);
  const angle = 2 * Math.PI * random.fraction();
  return { x: BigInt(Math.round(length * Math.cos(angle))), y: BigInt(Math.round(length * Math.sin(angle))) };
}

function configure(parameters: Atan2Parameters): Behaviour<'x' | 'y'> {
  const { W, GROUP, SPACING } = parameters;
  const component = integer(W, true);
  const shortest = shortestLength(parameters);
  const bound = errorBound(parameters);
  const adders = W + (GROUP === 1 ? 1 : tableCount(parameters) - 1);

  return {
    inputs: { x: W, y: W },
    outputs: { angle: W },
    flags: { invalid: shortest ? `the vector is no longer than ${shortest}` : 'the vector is (0, 0)' },
    timing: { latency: Math.ceil(adders / SPACING), cyclesPerResult: 1 },
    model: atan2Model(parameters),
    operations: [
      {
        name: 'atan2',
        summary: 'the angle of (x, y), anticlockwise from the x axis',
        inputs: [
          { name: 'x', format: component, summary: 'on any scale' },
          { name: 'y', format: component, summary: 'on the scale of x' },
        ],
        outputs: [{ name: 'angle', format: turns(W), summary: 'from 0 up to one turn' }],
        domain: shortest ? `vectors longer than ${shortest}` : 'every vector but (0, 0)',
        contract: `error ${bound.inclusive ? 'at most' : 'below'} ${bound.limit} ulp, modulo one turn`,
        bounds: { angle: bound },
        corners: [
          { x: 3n, y: 4n },
          { x: component.max, y: -1n },
          { x: BigInt(shortest), y: 0n },
          { x: 0n, y: BigInt(-shortest - 1) },
          // The worst of all 2^32 vectors for the default and for the compact preset.
          { x: -25046n, y: 1985n },
          { x: 5823n, y: -5878n },
        ],
        sample(random) {
          if (shortest && random.chance(0.4)) return nearCircle(random, shortest);
          const [x, y] = sampleVector(random, component);
          return { x, y };
        },
        reference: ({ x, y }) => atan2Reference(component.toNumber(x), component.toNumber(y), shortest),
      },
    ],
  };
}

export const atan2 = defineCore({
  name: 'atan2',
  family: 'cordic',
  summary: 'Angle of a vector: unrolled CORDIC with a table-grouped angle path',
  source:
    'V. Torres, J. Valls, M. J. Canet, "Optimised CORDIC-based atan2 computation for FPGA implementations", ' +
    'Electronics Letters 53(19), 2017',
  module: 'sa_atan2',
  revision: 1,
  parameters: {
    W: { summary: 'bits of x, y and the angle', min: 8, max: 24, default: 16 },
    COMPACT: { summary: '1: a short x/y path, for vectors longer than 2^(W-3)', min: 0, max: 1, default: 0 },
    GROUP: { summary: 'decisions per table; 1 is an angle adder per stage', min: 1, max: 6, default: 4 },
    FIRST: { summary: 'decisions in the first table', min: 1, max: 8, default: ({ GROUP }) => (GROUP === 1 ? 1 : 6) },
    SPACING: { summary: 'adders between pipeline registers', min: 1, max: 64, default: 1 },
    SPARE: { summary: 'fraction bits added to the defaults of FX and FY', min: 0, max: 2, default: spareBits },
    G: { summary: 'guard bits of the angle', min: 1, max: 8, default: enough.G },
    FX: { summary: 'fraction bits of x', min: 0, max: 24, default: enough.FX },
    FY: { summary: 'fraction bits of y', min: 3, max: 26, default: enough.FY },
    KX: { summary: 'micro-rotations that update x', min: 4, max: 24, default: enough.KX },
  },
  presets: {
    conventional: { summary: 'an angle adder per stage, to compare with', parameters: { GROUP: 1 } },
    compact: { summary: 'the densest: at most 1.06 ulp on vectors longer than 8192', parameters: { COMPACT: 1 } },
    w12: { summary: '12 bits', parameters: { W: 12 } },
    w24: { summary: '24 bits', parameters: { W: 24 } },
    shallow: { summary: 'a register after every fourth adder: latency 5', parameters: { SPACING: 4 } },
  },
  conflict: ({ GROUP, FIRST }) => (GROUP === 1 && FIRST !== 1 ? 'FIRST must be 1 when GROUP is 1' : undefined),
  configure,
});
