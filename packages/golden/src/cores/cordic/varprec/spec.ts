import { radians } from '../../../formats/angle.ts';
import { fixed } from '../../../formats/fixed.ts';
import { topAligned } from '../../../formats/top-aligned.ts';
import { abs, pow2, signed } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import {
  atMost,
  type Behaviour,
  type Bits,
  type Bound,
  type Cycles,
  defineCore,
  type Operation,
  type Timing,
} from '../../../spec/spec.ts';
import { type Schedule, scheduleFor, WORD_BITS } from './constants.ts';
import { type VarprecParameters, type VarprecWire, varprecModel } from './model.ts';
import {
  LONGEST_VECTOR,
  rotationReference,
  SHORTEST_VECTOR,
  type Triple,
  vectoringReference,
  WIDEST_TURN,
} from './reference.ts';

/** A step takes a preload cycle and a cycle per word. At best it leaves out the words that its shift empties. */
function latencyOf({ words, factors, rotations }: Schedule, stopsEarly: boolean): Cycles {
  const roundingPass = 0;
  const shifts = [...factors.map(Math.abs), ...Array.from({ length: rotations }, (_, shift) => shift), roundingPass];
  const max = shifts.length * (words + 1) + 1;
  return { min: stopsEarly ? shifts.reduce((left, shift) => left - Math.floor(shift / WORD_BITS), max) : max, max };
}

function timingOf(latency: Cycles): Timing {
  return { latency, cyclesPerResult: { min: latency.min + 1, max: latency.max + 1 } };
}

interface Bounds {
  readonly rotation: Bound;
  readonly magnitude: Bound;
  angle(length: number): Bound;
}

/** Without a guard word the bounds are plain sums: a unit per truncation, times the gain still to come. */
function boundsOf({ factors, rotations, tabled }: Schedule, hasGuard: boolean): Bounds {
  const vectorNoise = 1.5 * (2 * factors.length + rotations);
  const angleNoise = tabled + 3;
  const bound = (unguarded: number): Bound => atMost(hasGuard ? 1 : Math.ceil(unguarded));
  return {
    rotation: bound(vectorNoise + 1.7 * angleNoise),
    magnitude: bound(vectorNoise),
    angle: (length: number): Bound => bound(vectorNoise / length + angleNoise),
  };
}

/** Mostly inside the domain, on every scale. Words below the operand's hold noise, which the core must ignore. */
function sampleTriple(random: Random, bits: number, width: number, isVectoring: boolean): Bits<'x' | 'y' | 'z'> {
  const drop = BigInt(random.pick([0, 1, 1, 1, 1, random.between(2, 7), random.between(2, bits)]));
  const draw = (): bigint => signed(random.bits(width), width);
  const [x, y] = [draw() >> drop, draw() >> (random.chance(0.9) ? drop : BigInt(random.between(0, bits)))];
  const z = random.chance(0.8) ? (draw() * 7n) >> (isVectoring ? 5n : 3n) : draw() >> BigInt(random.between(0, 20));
  return { x: isVectoring ? abs(x) : x, y, z };
}

function operationsFor(length: number, { LMAX, G, EARLY }: VarprecParameters): Operation<VarprecWire>[] {
  const [bits, width] = [WORD_BITS * length, WORD_BITS * LMAX];
  const layout = { width: bits, fraction: bits - 2, signed: true };
  const [component, angle] = [topAligned(fixed(layout), width), topAligned(radians(layout), width)];
  const schedule = scheduleFor(length, G);
  const bounds = boundsOf(schedule, G === 1);
  const one = pow2(width - 2);
  const read = ({ x, y, z }: Bits<VarprecWire>): Triple => ({
    x: component.toPrecise(x),
    y: component.toPrecise(y),
    z: angle.toPrecise(z),
  });
  const vector = [
    { name: 'x', format: component, summary: 'the first component' },
    { name: 'y', format: component, summary: 'the second component' },
  ];
  const timing = timingOf(latencyOf(schedule, EARLY === 1));
  const worstAngle = bounds.angle(SHORTEST_VECTOR);

  return [
    {
      name: `rotate${bits}`,
      summary: `turns (x, y) anticlockwise by z, on ${bits} bits`,
      select: { length: BigInt(length - 1), vectoring: 0n },
      inputs: [...vector, { name: 'z', format: angle, summary: 'the angle' }],
      outputs: vector,
      domain: `vectors up to ${LONGEST_VECTOR} long, and z from -${WIDEST_TURN} to ${WIDEST_TURN}`,
      contract: `error at most ${bounds.rotation.limit} ulp`,
      bounds: { x: bounds.rotation, y: bounds.rotation },
      timing,
      corners: [{ x: (3n * one) / 2n, y: 0n, z: (-1739n * one) / 1000n }],
      sample: (random) => sampleTriple(random, bits, width, false),
      reference: (operands, results) => rotationReference(read(operands), results),
    },
    {
      name: `vector${bits}`,
      summary: `the length of (x, y), and z plus its angle, on ${bits} bits`,
      select: { length: BigInt(length - 1), vectoring: 1n },
      inputs: [...vector, { name: 'z', format: angle, summary: 'added to the angle', default: '0' }],
      outputs: [
        { name: 'magnitude', wire: 'x', format: component, summary: 'the length' },
        { name: 'angle', wire: 'z', format: angle, summary: 'z + atan(y/x)' },
      ],
      domain: `x not negative, and vectors from 1/${1 / SHORTEST_VECTOR} to ${LONGEST_VECTOR} long`,
      contract: G
        ? 'error at most 1 ulp'
        : `error at most ${bounds.magnitude.limit} ulp, and for the angle of the shortest vector ${worstAngle.limit}`,
      bounds: { magnitude: bounds.magnitude, angle: worstAngle },
      timing,
      corners: [
        { x: one / 64n, y: 0n, z: 0n },
        { x: one, y: one / 64n, z: (7n * one) / 4n },
      ],
      sample: (random) => sampleTriple(random, bits, width, true),
      reference: (operands, results) =>
        vectoringReference(read(operands), results, { ...bounds, ulp: 2 ** -layout.fraction }),
    },
  ];
}

function configure(parameters: VarprecParameters): Behaviour<VarprecWire> {
  const { LMAX, G, EARLY } = parameters;
  const width = WORD_BITS * LMAX;
  const latency = (length: number): Cycles => latencyOf(scheduleFor(length, G), EARLY === 1);

  return {
    inputs: { x: width, y: width, z: width, length: 3, vectoring: 1 },
    outputs: { x: width, y: width, z: width },
    flags: {
      invalid: 'the operand is outside the domain, and the result cannot be trusted',
      overflow: 'the angle of a vectoring is outside -2 to 2',
    },
    timing: timingOf({ min: latency(1).min, max: latency(LMAX).max }),
    model: varprecModel(parameters),
    operations: Array.from({ length: LMAX }, (_, shorter) => operationsFor(LMAX - shorter, parameters)).flat(),
  };
}

export const varprec = defineCore({
  name: 'varprec',
  family: 'cordic',
  summary: 'Rotation and vectoring on 16 to 128 bits, chosen per operand: word-serial CORDIC',
  source:
    'E. Saez, J. Villalba, J. Hormigo, F. J. Quiles, J. I. Benavides, E. L. Zapata, ' +
    '"FPGA Implementation of a Variable Precision CORDIC Processor", DCIS 1998',
  module: 'sa_varprec',
  revision: 1,
  parameters: {
    LMAX: { summary: 'words of 16 bits in the longest operand', min: 1, max: 8, default: 8 },
    G: { summary: 'guard words; the paper has none', min: 0, max: 1, default: 1 },
    EARLY: { summary: '1: end a step once its remaining words cannot change', min: 0, max: 1, default: 1 },
  },
  presets: {
    fixed: { summary: 'no early stop: the latency depends on the length alone', parameters: { EARLY: 0 } },
    unguarded: { summary: 'no guard word, as in the paper: the last bits are noise', parameters: { G: 0 } },
  },
  configure,
});
