import { binaryFloat } from '../../../formats/binary-float.ts';
import { fixed, integer } from '../../../formats/fixed.ts';
import { roundingChoice } from '../../../formats/rounding.ts';
import { atMost, type Behaviour, below, defineCore, type Operation, type Port } from '../../../spec/spec.ts';
import { hardCase } from './hard-cases.ts';
import { floatModel } from './model.ts';
import {
  BY_OPERAND,
  builtOperations,
  type FloatParameters,
  type Input,
  OPERATIONS,
  type OperationName,
  ROUNDINGS,
} from './operations.ts';
import { floatReference } from './reference.ts';
import { floatTiming } from './timing.ts';

const SUMMARIES: Readonly<Record<OperationName, string>> = {
  add: 'a + b',
  sub: 'a - b',
  mul: 'a * b',
  div: 'a / b',
  recip: '1 / a',
  scale: 'a * 2^n',
  'from-fixed': 'a fixed-point number as a float',
  'to-fixed': 'a float as a fixed-point number',
};

function operation(parameters: FloatParameters, name: OperationName): Operation<Input> {
  const { E, M, F, ROUNDING, SUBNORMALS } = parameters;
  const float = binaryFloat(E, M);
  const fixedPoint = fixed({ width: float.width, fraction: F, signed: true });
  const operands: Port[] = [
    { name: 'a', format: name === 'from-fixed' ? fixedPoint : float, summary: 'the first operand' },
  ];
  if (name === 'scale')
    operands.push({ name: 'n', wire: 'b', format: integer(float.width, true), summary: 'the power of two' });
  if (['add', 'sub', 'mul', 'div'].includes(name))
    operands.push({ name: 'b', format: float, summary: 'the second operand' });
  const direction: Port = {
    name: 'rounding',
    format: roundingChoice(ROUNDINGS, 2),
    summary: 'the direction',
    default: ROUNDINGS[0],
  };
  const [a, b] = operands as [Port, Port | undefined];
  const limits = name === 'to-fixed' ? '; saturates, and NaN gives 0' : SUBNORMALS ? '' : '; tiny results become zero';

  return {
    name,
    summary: SUMMARIES[name],
    ...(builtOperations(parameters).length > 1 ? { select: { op: BigInt(OPERATIONS.indexOf(name)) } } : {}),
    inputs: ROUNDING === BY_OPERAND ? [...operands, direction] : operands,
    outputs: [{ name: 'result', format: name === 'to-fixed' ? fixedPoint : float, summary: SUMMARIES[name] }],
    domain: SUBNORMALS ? 'all values' : 'all values; subnormal operands count as zero',
    contract: `correctly rounded${ROUNDING === BY_OPERAND ? '' : ` (${ROUNDINGS[ROUNDING]})`}${limits}`,
    bounds: { result: ROUNDINGS[ROUNDING] === 'ties-even' ? atMost(0.5) : below(1) },
    timing: floatTiming(parameters, name),
    sample: (random) => ({
      rounding: random.bits(2),
      ...(random.chance(0.6)
        ? hardCase(float, name, F, random)
        : { a: a.format.sample(random), b: b?.format.sample(random) ?? 0n }),
    }),
    reference: floatReference(parameters, float, name),
  };
}

function configure(parameters: FloatParameters): Behaviour<Input> {
  const width = parameters.E + parameters.M + 1;
  const built = builtOperations(parameters);
  return {
    inputs: { op: 3, rounding: 2, a: width, b: width },
    outputs: { result: width },
    flags: {
      invalid:
        'no result exists, an operand is a signalling NaN, a fixed-point result does not fit, or the operation is not built',
      divide_by_zero: 'a finite number other than zero was divided by zero',
      overflow: 'the rounded result is beyond the largest finite number',
      underflow: 'the result is inexact and below the normal range',
      inexact: 'the result differs from the true value',
    },
    timing: floatTiming(parameters, built[0] as OperationName),
    model: floatModel(parameters),
    operations: built.map((name) => operation(parameters, name)),
  };
}

const maskOf = (...names: OperationName[]): number =>
  names.reduce((mask, name) => mask + 2 ** OPERATIONS.indexOf(name), 0);
const SINGLE_TO_NEAREST = { E: 8, M: 23, ROUNDING: 0 };

export const float = defineCore({
  name: 'float',
  family: 'arith',
  summary: 'IEEE 754 binary floating point of any size: add, subtract, multiply, divide, scale and convert',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", sections 2.2.3 and 2.7',
  module: 'sa_float',
  revision: 1,
  parameters: {
    E: { summary: 'exponent bits', min: 3, max: 11, default: 6 },
    M: { summary: 'fraction bits, without the hidden one', min: 2, max: 52, default: 5 },
    F: {
      summary: 'fraction bits of the fixed-point format, which is as wide as a float; 0 gives integers',
      min: 0,
      max: 63,
      default: ({ E, M }) => Math.floor((E + M + 1) / 2),
    },
    OPS: {
      summary: `the sum of the operations to build: ${OPERATIONS.map((name) => `${maskOf(name)} ${name}`).join(', ')}`,
      min: 1,
      max: 255,
      default: 255,
    },
    ROUNDING: {
      summary: `${ROUNDINGS.map((name, code) => `${code} ${name}`).join(', ')}; ${BY_OPERAND}: as each operand says`,
      min: 0,
      max: BY_OPERAND,
      default: BY_OPERAND,
    },
    SUBNORMALS: { summary: '0: subnormal operands and tiny results become zero', min: 0, max: 1, default: 1 },
    TINY_AFTER: {
      summary: 'with subnormals, underflow is judged after rounding; 0: before',
      min: 0,
      max: 1,
      default: 1,
    },
    DSP: { summary: 'multiply in DSP blocks; 0: in a pipelined tree of logic', min: 0, max: 1, default: 1 },
    UNROLLED: { summary: '1: a divider that takes an operand on every clock', min: 0, max: 1, default: 0 },
  },
  presets: {
    economy: { summary: 'truncates, and has no subnormals', parameters: { ROUNDING: 1, SUBNORMALS: 0 } },
    binary16: { summary: 'IEEE half precision', parameters: { E: 5, M: 10 } },
    float18: { summary: 'half precision with four times the exponent range', parameters: { E: 7, M: 10 } },
    binary32: { summary: 'IEEE single precision', parameters: { E: 8, M: 23 } },
    binary64: { summary: 'IEEE double precision', parameters: { E: 11, M: 52 } },
    add32: {
      summary: 'binary32 add and subtract alone, to nearest',
      parameters: { ...SINGLE_TO_NEAREST, OPS: maskOf('add', 'sub') },
    },
    mul32: {
      summary: 'binary32 multiply alone, to nearest, without DSP blocks',
      parameters: { ...SINGLE_TO_NEAREST, OPS: maskOf('mul'), DSP: 0 },
    },
    div32: {
      summary: 'binary32 divide alone, to nearest, one per clock',
      parameters: { ...SINGLE_TO_NEAREST, OPS: maskOf('div'), UNROLLED: 1 },
    },
  },
  conflict: ({ E, M, F }) => (F > E + M ? `F must be at most E + M, which is ${E + M}` : undefined),
  configure,
});
