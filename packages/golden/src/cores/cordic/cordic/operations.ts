import { turns } from '../../../formats/angle.ts';
import { type FixedFormat, fixed, sampleVector } from '../../../formats/fixed.ts';
import type { Format } from '../../../formats/format.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Bits, below, type Operation, type Port } from '../../../spec/spec.ts';
import type { CordicWire, OperationName } from './model.ts';
import {
  HYPERBOLIC_REACH,
  hyperbolicReference,
  polarReference,
  rawGain,
  rotated,
  saturatingReference,
} from './reference.ts';

type CordicOperation = Operation<CordicWire>;
type Draft = Omit<CordicOperation, 'name' | 'contract' | 'bounds'>;

const port = (name: string, wire: string, format: Format, summary: string): Port => ({ name, wire, format, summary });
const withFraction = (width: number, integerBits: number, signed: boolean): FixedFormat =>
  fixed({ width, fraction: width - integerBits, signed });
const nearest = (value: number, { fraction }: FixedFormat): bigint => BigInt(Math.round(value * 2 ** fraction));

/** Mostly inside `reach`, and often within a few ulp of it, where errors peak and flags change. */
function within(random: Random, reach: number, ulp: number): number {
  const size = random.chance(0.7) ? reach * random.fraction() : reach + ulp * 8 * (random.fraction() - 0.6);
  return random.chance(0.5) ? size : -size;
}

function circular(W: number): Record<'sincos' | 'rotate' | 'polar', Draft> {
  const [real, turn] = [withFraction(W, 2, true), turns(W)];
  const angle = port('angle', 'z', turn, 'anticlockwise');
  const vector = [port('x', 'x', real, 'first component'), port('y', 'y', real, 'second component')];
  const sample = (random: Random): Partial<Bits<CordicWire>> => {
    const [x, y] = sampleVector(random, real);
    return { x, y, z: turn.sample(random) };
  };
  return {
    sincos: {
      summary: 'sine and cosine',
      inputs: [angle],
      outputs: [port('sin', 'y', real, 'the sine'), port('cos', 'x', real, 'the cosine')],
      domain: 'every angle',
      reference({ z }) {
        const { x: cos, y: sin } = rotated(1, 0, turn.toNumber(z));
        return { values: { sin, cos } };
      },
    },
    rotate: {
      summary: '(x, y) turned by an angle',
      inputs: [...vector, angle],
      outputs: vector,
      domain: 'every vector and angle whose result fits',
      sample,
      reference: ({ x, y, z }, results) =>
        saturatingReference(rotated(real.toNumber(x), real.toNumber(y), turn.toNumber(z)), W, results),
    },
    polar: {
      summary: 'the length and angle of (x, y)',
      inputs: vector,
      outputs: [port('radius', 'x', withFraction(W, 2, false), 'the length'), angle],
      domain: 'every vector; (0, 0) has the angle 0',
      sample,
      reference: ({ x, y }) => polarReference(real.toNumber(x), real.toNumber(y)),
    },
  };
}

function linear(W: number): Record<'multiply' | 'divide', Draft> {
  const real = withFraction(W, 2, true);
  return {
    multiply: {
      summary: 'a * b',
      inputs: [port('a', 'x', real, 'multiplicand'), port('b', 'z', real, 'multiplier')],
      outputs: [port('product', 'y', real, 'a * b')],
      domain: 'every pair whose product fits',
      reference: ({ x, z }, results) =>
        saturatingReference({ product: real.toNumber(x) * real.toNumber(z) }, W, results),
    },
    divide: {
      summary: 'a / b',
      inputs: [port('a', 'y', real, 'dividend'), port('b', 'x', real, 'divisor')],
      outputs: [port('quotient', 'z', real, 'a / b')],
      domain: '|a| < 2 |b|',
      sample(random) {
        const [x, y] = sampleVector(random, real);
        return { x, y: random.chance(0.8) ? y : random.pick([2n, -2n]) * x + BigInt(random.between(-1, 1)) };
      },
      reference({ x, y }) {
        const quotient = real.toNumber(y) / real.toNumber(x);
        return Math.abs(quotient) < 2 ? { values: { quotient } } : { flags: ['invalid'] };
      },
    },
  };
}

function hyperbolic(W: number): Record<'sinhcosh' | 'atanh' | 'exp' | 'ln' | 'sqrt', Draft> {
  const [real, positive, wide] = [withFraction(W, 2, true), withFraction(W, 2, false), withFraction(W, 4, false)];
  const ulp = 2 ** (2 - W);
  const sampleAngle = (random: Random): number => within(random, HYPERBOLIC_REACH, ulp);
  const ofAngle = (values: (angle: number) => Record<string, number>): Omit<Draft, 'summary' | 'outputs'> => ({
    inputs: [port('x', 'z', real, 'the argument')],
    domain: '|x| up to 1.118',
    sample: (random) => ({ z: nearest(sampleAngle(random), real) }),
    reference: ({ z }, results) => hyperbolicReference(real.toNumber(z), values(real.toNumber(z)), ulp, results),
  });
  // The same bits mean 4 times as much to ln as to sqrt, so both reach the angle ln(x) / 2 in the format of ln.
  const ofPositive = (
    format: FixedFormat,
    name: string,
    value: (x: number) => number,
  ): Pick<Draft, 'inputs' | 'sample' | 'reference'> => ({
    inputs: [port('x', 'x', format, 'the argument')],
    sample: (random) => ({ x: nearest(Math.exp(2 * sampleAngle(random)), wide) }),
    reference: ({ x }, results) =>
      hyperbolicReference(Math.log(wide.toNumber(x)) / 2, { [name]: value(format.toNumber(x)) }, ulp, results),
  });
  return {
    sinhcosh: {
      summary: 'hyperbolic sine and cosine',
      outputs: [port('sinh', 'y', real, 'sinh x'), port('cosh', 'x', real, 'cosh x')],
      ...ofAngle((angle) => ({ sinh: Math.sinh(angle), cosh: Math.cosh(angle) })),
    },
    atanh: {
      summary: 'atanh(y / x), and the hyperbolic length of (x, y)',
      inputs: [port('y', 'y', real, 'the argument'), { ...port('x', 'x', real, 'its divisor'), default: '1' }],
      outputs: [port('atanh', 'z', real, 'atanh(y / x)'), port('radius', 'x', positive, 'sqrt(x^2 - y^2)')],
      domain: '|y / x| up to 0.8069',
      sample(random) {
        const x = real.sample(random);
        return { x, y: nearest(real.toNumber(x) * Math.tanh(sampleAngle(random)), real) };
      },
      reference(operands, results) {
        const [x, y] = [real.toNumber(operands.x), real.toNumber(operands.y)];
        const atanh = Math.atanh(y / x);
        return hyperbolicReference(atanh, { atanh, radius: Math.sqrt(x * x - y * y) }, ulp, results);
      },
    },
    exp: {
      summary: 'e^x',
      outputs: [port('exp', 'x', positive, 'e^x')],
      ...ofAngle((angle) => ({ exp: Math.exp(angle) })),
    },
    ln: {
      summary: 'the natural logarithm',
      outputs: [port('ln', 'z', withFraction(W, 3, true), 'ln x')],
      domain: 'x from 0.1069 to 9.359',
      ...ofPositive(wide, 'ln', Math.log),
    },
    sqrt: {
      summary: 'the square root',
      outputs: [port('sqrt', 'x', positive, 'sqrt x')],
      domain: 'x from 0.02672 to 2.339',
      ...ofPositive(positive, 'sqrt', Math.sqrt),
    },
  };
}

export function faithfulOperation(W: number, name: OperationName): CordicOperation {
  const draft = { ...circular(W), ...linear(W), ...hyperbolic(W) }[name];
  const bounds = Object.fromEntries(draft.outputs.map((output) => [output.name, below(1)]));
  return { ...draft, name, contract: 'error below 1 ulp', bounds };
}

export function rawRotation(W: number): CordicOperation {
  const [real, turn, gain] = [withFraction(W, 2, true), turns(W), rawGain(W)];
  const faithful = faithfulOperation(W, 'rotate');
  return {
    ...faithful,
    summary: `(x, y) turned by an angle, and ${gain.toFixed(6)} times as long`,
    outputs: faithful.outputs.map((output) => ({ ...output, format: withFraction(W, 3, true) })),
    domain: 'every vector and angle',
    contract: 'error at most 1.28 ulp',
    bounds: { x: atMost(1.28), y: atMost(1.28) },
    reference: ({ x, y, z }) => ({
      values: rotated(gain * real.toNumber(x), gain * real.toNumber(y), turn.toNumber(z)),
    }),
  };
}
