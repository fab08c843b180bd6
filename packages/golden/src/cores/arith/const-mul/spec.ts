import { type FixedFormat, integer } from '../../../formats/fixed.ts';
import { bitLength, pow2, unsigned } from '../../../math/bits.ts';
import { binaryDigits, canonicDigits, optimalDigits } from '../../../math/constant-digits.ts';
import { type Behaviour, defineCore, type ParameterSpec } from '../../../spec/spec.ts';
import { planGraph } from './graph.ts';
import { type ConstMulParameters, constMulModel, graphMultiples, networkOf, rounded, VIAS } from './model.ts';
import { scaledReference } from './reference.ts';
import { viasFor } from './search.ts';

const LARGEST_CONSTANT = 2 ** 24 - 1;
const LARGEST_MULTIPLE = 2 ** 25 - 1;
/** By `VARIANT`. A graph that would save no adder gives way to the digits. */
const RECODINGS = [canonicDigits, binaryDigits, canonicDigits, optimalDigits];
const ROUNDINGS = ['down', 'to nearest, halves up', 'towards zero'];

function via(index: number): ParameterSpec<keyof ConstMulParameters> {
  return {
    summary: index === 0 ? "the graph's first odd multiple of x; 0: add the digits" : 'its next multiple; 0: no more',
    min: -LARGEST_MULTIPLE,
    max: LARGEST_MULTIPLE,
    default(earlier) {
      const found = earlier.VARIANT === 0 ? viasFor(earlier.CONSTANT) : [];
      // Once a user has chosen another way, the rest of this one is of no use.
      const isFollowed = VIAS.slice(0, index).every((name, step) => earlier[name] === found[step]);
      return isFollowed ? (found[index] ?? 0) : 0;
    },
  };
}

function conflict(parameters: ConstMulParameters): string | undefined {
  const { CONSTANT, MINUS } = parameters;
  if (CONSTANT === 0) return 'CONSTANT must be other than 0';
  if (CONSTANT + MINUS < 0 || (CONSTANT + MINUS) & MINUS) return 'MINUS must be the negative digits of CONSTANT';
  const multiples = graphMultiples(parameters);
  const made = planGraph(multiples).length - 1;
  if (made === multiples.length) return undefined;
  return made === multiples.length - 1
    ? 'CONSTANT must be one adder from the VIAs'
    : `${VIAS[made]} must be one adder from earlier multiples`;
}

/** Just wide enough for the results of the extreme operands. */
function resultFormat(operand: FixedFormat, parameters: ConstMulParameters): FixedFormat {
  const isSigned = operand.signed || parameters.CONSTANT < 0;
  const widths = [operand.min, operand.max].map((x) => {
    const result = rounded(x * BigInt(parameters.CONSTANT), parameters);
    return bitLength(result < 0n ? ~result : result) + (isSigned ? 1 : 0);
  });
  return integer(Math.max(2, ...widths), isSigned);
}

function configure(parameters: ConstMulParameters): Behaviour<'x'> {
  const { W, SIGNED, CONSTANT, FRACTION, ROUND } = parameters;
  const operand = integer(W, SIGNED === 1);
  const result = resultFormat(operand, parameters);
  const { adders, depth } = networkOf(parameters);
  const factor = FRACTION ? `${CONSTANT}/${pow2(FRACTION)}` : CONSTANT;

  return {
    inputs: { x: W },
    outputs: { result: result.width },
    flags: {},
    timing: { latency: Math.max(1, depth + (ROUND && FRACTION ? 1 : 0)), cyclesPerResult: 1 },
    model: constMulModel(parameters),
    operations: [
      {
        name: 'mul',
        summary: `x times ${factor}, by ${adders} ${adders === 1 ? 'adder' : 'adders'}`,
        inputs: [{ name: 'x', format: operand, summary: 'on any scale' }],
        outputs: [{ name: 'result', format: result, summary: 'on the scale of x' }],
        domain: 'every x',
        contract: FRACTION ? `the exact product, rounded ${ROUNDINGS[ROUND]}` : 'exact',
        bounds: {},
        corners: [{ x: 4n }, { x: -4n }],
        reference({ x }) {
          const value = scaledReference(operand.raw(x), BigInt(CONSTANT), pow2(FRACTION), ROUND);
          // A value that the port cannot hold stays whole, so that no result matches it.
          const fits = value >= result.min && value <= result.max;
          return { patterns: { result: fits ? unsigned(value, result.width) : value } };
        },
      },
    ],
  };
}

export const constMul = defineCore<keyof ConstMulParameters>({
  name: 'const-mul',
  family: 'arith',
  summary: 'Product with a constant by shifts and adders: signed digits, or a searched adder graph',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.2.2',
  module: 'sa_const_mul',
  revision: 1,
  parameters: {
    W: { summary: 'bits of x', min: 2, max: 32, default: 16 },
    SIGNED: { summary: "1: x is in two's complement; 0: unsigned", min: 0, max: 1, default: 1 },
    CONSTANT: { summary: 'the factor; not 0', min: -LARGEST_CONSTANT, max: LARGEST_CONSTANT, default: 93 },
    FRACTION: { summary: 'fraction bits of the constant', min: 0, max: 32, default: 0 },
    ROUND: { summary: ROUNDINGS.map((name, code) => `${code}: ${name}`).join('; '), min: 0, max: 2, default: 0 },
    VARIANT: { summary: '0: adder graph; 1: binary; 2: CSD; 3: optimal CSD', min: 0, max: 3, default: 0 },
    MINUS: {
      summary: 'a bit for each digit -1; follows from the constant, as the VIAs do',
      min: 0,
      max: LARGEST_MULTIPLE,
      default: ({ CONSTANT, VARIANT }) => RECODINGS[VARIANT]?.(CONSTANT).minus ?? 0,
    },
    VIA1: via(0),
    VIA2: via(1),
    VIA3: via(2),
    VIA4: via(3),
    VIA5: via(4),
    VIA6: via(5),
  },
  presets: {
    binary: { summary: 'a term for each 1 of the constant', parameters: { VARIANT: 1 } },
    csd: { summary: 'canonic signed digits', parameters: { VARIANT: 2 } },
    'optimal-csd': { summary: 'as few digits, and fewer subtractions', parameters: { VARIANT: 3 } },
    fraction: { summary: '7/8, rounded towards zero', parameters: { CONSTANT: 7, FRACTION: 3, ROUND: 2 } },
  },
  conflict,
  configure,
});
