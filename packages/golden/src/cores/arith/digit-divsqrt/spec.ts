import { integer } from '../../../formats/fixed.ts';
import { type Behaviour, defineCore, type Operation, type Timing } from '../../../spec/spec.ts';
import { BOTH, DIVISION, type DigitParameters, type DigitWire, digitModel, ROOT } from './model.ts';
import { divisionReference, rootReference } from './reference.ts';

/** Values of `METHOD`. */
const [NON_RESTORING, NON_PERFORMING, RESTORING, SRT] = [0, 1, 2, 3];

function timingOf({ W, OPS, METHOD, ARRAY, SPACING, SIGNED }: DigitParameters): Timing {
  const steps = METHOD === RESTORING ? 2 * W : METHOD === NON_RESTORING ? W + 1 : W;
  const signStages = 2 * SIGNED;
  if (ARRAY) return { latency: Math.ceil(steps / SPACING) + signStages, cyclesPerResult: 1 };
  if (METHOD !== SRT) return { latency: steps + 1 + signStages, cyclesPerResult: steps + 2 };
  // SRT is slowest on the divisor 1 and the radicand 0, and quickest on the divisor 0 and on large radicands.
  const [min, max] = [OPS === DIVISION ? 2 : W + 3, 3 * W + 3];
  return {
    latency: { min: min + signStages, max: max + signStages },
    cyclesPerResult: { min: min + 1, max: max + 1 },
  };
}

function division({ W, SIGNED }: DigitParameters, remainderBits: number): Operation<DigitWire> {
  const word = integer(W, SIGNED === 1);
  return {
    name: 'div',
    summary: 'a / b, towards zero',
    inputs: [
      { name: 'a', format: word, summary: 'the dividend' },
      { name: 'b', format: word, summary: 'the divisor' },
    ],
    outputs: [
      { name: 'quotient', wire: 'result', format: word, summary: 'all ones if b is zero' },
      { name: 'remainder', format: integer(remainderBits, SIGNED === 1), summary: 'a - quotient * b' },
    ],
    domain: 'b is not zero',
    contract: 'exact',
    bounds: {},
    corners: [50n, 3n, 1n, 0n].map((b) => ({ a: 234n, b })),
    reference: ({ a, b }) => divisionReference(word.raw(a), word.raw(b), word, remainderBits),
  };
}

function squareRoot({ W }: DigitParameters): Operation<DigitWire> {
  const [radicand, root] = [integer(2 * W, false), integer(W, false)];
  return {
    name: 'sqrt',
    summary: 'the square root of x, rounded down',
    inputs: [{ name: 'x', format: radicand, summary: 'the radicand' }],
    outputs: [
      { name: 'root', wire: 'result', format: root, summary: 'rounded down' },
      { name: 'remainder', format: integer(W + 1, false), summary: 'x - root^2' },
    ],
    domain: 'every x',
    contract: 'exact',
    bounds: {},
    // The residual is at its extremes next to a square.
    sample: (random) => ({
      x: random.chance(0.7) ? radicand.sample(random) : root.sample(random) ** 2n + BigInt(random.between(-1, 1)),
    }),
    reference: ({ x }) => rootReference(x),
  };
}

function configure(parameters: DigitParameters): Behaviour<DigitWire> {
  const { W, OPS } = parameters;
  const remainder = OPS === DIVISION ? W : W + 1;
  const both = [division(parameters, remainder), squareRoot(parameters)];
  return {
    inputs: { op: 1, a: OPS === ROOT ? 1 : W, b: OPS === ROOT ? 1 : W, x: OPS === DIVISION ? 1 : 2 * W },
    outputs: { result: W, remainder },
    flags: { invalid: 'the divisor is zero', overflow: 'a signed division of the most negative value by -1' },
    timing: timingOf(parameters),
    model: digitModel(parameters),
    operations:
      OPS === BOTH
        ? both.map((operation, code) => ({ ...operation, select: { op: BigInt(code) } }))
        : both.slice(OPS - 1, OPS),
  };
}

function conflict({ OPS, METHOD, ARRAY, SPACING, SIGNED }: DigitParameters): string | undefined {
  if (OPS === BOTH && (ARRAY || METHOD === SRT)) return 'OPS must be 1 or 2 for an array or SRT';
  if (ARRAY && METHOD > NON_PERFORMING) return 'METHOD must be 0 or 1 for an array';
  if (!ARRAY && SPACING !== 1) return 'SPACING must be 1 without an array';
  return OPS === ROOT && SIGNED ? 'SIGNED must be 0 without division' : undefined;
}

const VARIANTS: readonly [name: string, summary: string, parameters: Partial<DigitParameters>][] = [
  ['nonrestoring', 'adds or subtracts, and corrects at the end', {}],
  ['nonperforming', 'keeps a difference only if it fits', { METHOD: NON_PERFORMING }],
  ['restoring', 'subtracts and adds back, two cycles per bit', { METHOD: RESTORING }],
  ['srt', 'digits -1, 0 and 1 on a normalised operand', { METHOD: SRT }],
  ['array', 'a non-performing stage per bit', { METHOD: NON_PERFORMING, ARRAY: 1 }],
  ['nonrestoring-array', 'a non-restoring stage per bit', { ARRAY: 1 }],
];

export const digitDivsqrt = defineCore({
  name: 'digit-divsqrt',
  family: 'arith',
  summary: 'Integer division and square root with remainder, by digit recurrence',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.5',
  module: 'sa_digit_divsqrt',
  revision: 1,
  parameters: {
    W: { summary: 'bits of a, b, the quotient and the root; x has twice as many', min: 2, max: 64, default: 16 },
    OPS: { summary: '0: both, chosen at run time; 1: division; 2: square root', min: 0, max: 2, default: BOTH },
    METHOD: { summary: '0: non-restoring; 1: non-performing; 2: restoring; 3: SRT', min: 0, max: 3, default: 0 },
    ARRAY: { summary: '1: a stage per bit, and a result per cycle', min: 0, max: 1, default: 0 },
    SPACING: { summary: 'stages of an array between registers', min: 1, max: 65, default: 1 },
    SIGNED: { summary: '1: signed division; the remainder has the sign of a', min: 0, max: 1, default: 0 },
  },
  presets: Object.fromEntries([
    ...VARIANTS.map(([name, summary, parameters]) => [
      `${name}-div`,
      { summary: `division alone: ${summary}`, parameters: { OPS: DIVISION, ...parameters } },
    ]),
    [
      'signed-div',
      {
        summary: 'nonperforming-div on signed numbers',
        parameters: { OPS: DIVISION, METHOD: NON_PERFORMING, SIGNED: 1 },
      },
    ],
    ...VARIANTS.map(([name, summary, parameters]) => [
      `${name}-sqrt`,
      { summary: `the root alone: ${summary}`, parameters: { OPS: ROOT, ...parameters } },
    ]),
  ]),
  conflict,
  configure,
});
