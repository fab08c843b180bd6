import { type LogFormat, logarithmic, ORDINARY } from '../../../formats/logarithmic.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, type Bits, defineCore, type ParameterValues } from '../../../spec/spec.ts';
import { lnsModel } from './model.ts';
import { lnsReference } from './reference.ts';

interface Linear {
  readonly name: string;
  readonly summary: string;
  readonly operands: readonly ('a' | 'b')[];
  readonly isExact: boolean;
  readonly value: (a: number, b: number) => number;
}

/** In the order of their codes. */
const OPERATIONS: readonly Linear[] = [
  { name: 'add', summary: 'a + b', operands: ['a', 'b'], isExact: false, value: (a, b) => a + b },
  { name: 'sub', summary: 'a - b', operands: ['a', 'b'], isExact: false, value: (a, b) => a - b },
  { name: 'mul', summary: 'a * b', operands: ['a', 'b'], isExact: true, value: (a, b) => a * b },
  { name: 'div', summary: 'a / b', operands: ['a', 'b'], isExact: true, value: (a, b) => a / b },
  { name: 'square', summary: 'a * a', operands: ['a'], isExact: true, value: (a) => a * a },
  { name: 'sqrt', summary: 'the square root of a', operands: ['a'], isExact: false, value: Math.sqrt },
];

/** In a wide format, independent operands are seldom close enough to reach the tables. */
function samplePair(random: Random, format: LogFormat): Bits<'a' | 'b'> {
  const a = format.sample(random);
  if (random.chance(0.5)) return { a, b: format.sample(random) };
  const reach = 2 ** random.between(0, format.fraction + 4);
  const exponent = format.unpack(a).exponent + random.between(-reach, reach);
  return { a, b: format.pack({ kind: ORDINARY, negative: random.chance(0.5), exponent }) };
}

function configure({ I, F }: ParameterValues<'I' | 'F'>): Behaviour<'op' | 'a' | 'b'> {
  const format = logarithmic(I, F);
  return {
    inputs: { op: 3, a: format.width, b: format.width },
    outputs: { result: format.width },
    flags: {
      invalid: 'the result is NaN',
      overflow: 'finite operands gave infinity: the result is too large, or b is zero',
      underflow: 'the result is too small, and becomes zero',
    },
    timing: { latency: F > 5 ? 6 : 5, cyclesPerResult: 1 },
    model: lnsModel(format),
    operations: OPERATIONS.map(({ name, summary, operands, isExact, value }, code) => ({
      name,
      summary,
      select: { op: BigInt(code) },
      inputs: operands.map((operand) => ({ name: operand, format, summary: 'a logarithmic number' })),
      outputs: [{ name: 'result', format, summary }],
      domain: name === 'sqrt' ? 'a is not negative' : 'all operands',
      contract: isExact ? 'exact' : 'the nearest exponent, ties to even',
      bounds: { result: atMost(isExact ? 0 : 0.5) },
      sample: (random) => samplePair(random, format),
      reference(given, { result = 0n }) {
        const [a, b] = [format.toNumber(given.a), format.toNumber(given.b)];
        return lnsReference(format, value(a, b), [a, b].slice(0, operands.length), result);
      },
    })),
  };
}

export const lns = defineCore({
  name: 'lns',
  family: 'arith',
  summary: 'Logarithmic numbers: exact products and quotients, and sums by table',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.2.2',
  module: 'sa_lns',
  revision: 1,
  parameters: {
    I: { summary: 'integer bits of the exponent, besides its sign', min: 3, max: 7, default: 3 },
    F: { summary: 'fraction bits of the exponent; each doubles the tables', min: 2, max: 8, default: 4 },
  },
  presets: {},
  configure,
});
