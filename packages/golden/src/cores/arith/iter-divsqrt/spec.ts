import { fixed } from '../../../formats/fixed.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, below, defineCore, type Operation } from '../../../spec/spec.ts';
import {
  ALL,
  BIPARTITE,
  DIV,
  GOLDSCHMIDT,
  hasRoots,
  type IterParameters,
  type IterWire,
  iterModel,
  NEWTON,
  RECIP,
  RSQRT,
  SQRT,
  UNSEEDED,
} from './model.ts';
import { quotientReference, rootReference } from './reference.ts';
import { iterTiming } from './timing.ts';

const TEXTBOOK = { F: 8, OPS: DIV, METHOD: GOLDSCHMIDT, SEED: UNSEEDED, ITERATIONS: 2 };
/** The worst of all its operands, rounded up. */
const TEXTBOOK_ULP = 22.7;

/** In the order of their codes. */
function operationsOf(parameters: IterParameters, width: number): Operation<IterWire>[] {
  const { F, SEED } = parameters;
  const narrow = fixed({ width: F + 1, fraction: F, signed: false });
  const wide = fixed({ width, fraction: F, signed: false });
  const isTextbook = SEED === UNSEEDED;
  const bound = isTextbook ? atMost(TEXTBOOK_ULP) : below(1);
  const largestDivisor = isTextbook ? 1.5 : 2 - 2 ** -F;
  const one = 1n << BigInt(F);
  const significand = (random: Random): bigint => one | narrow.sample(random);
  const giving = (name: string, summary: string): Pick<Operation, 'summary' | 'outputs' | 'contract' | 'bounds'> => ({
    summary,
    outputs: [{ name, wire: 'result', format: wide, summary }],
    contract: `error ${bound.inclusive ? 'at most' : 'below'} ${bound.limit} ulp`,
    bounds: { [name]: bound },
  });
  const ofRadicand = (name: string, port: string, summary: string): Operation<IterWire> => ({
    name,
    ...giving(port, summary),
    inputs: [{ name: 'x', wire: 'b', format: wide, summary: 'the radicand' }],
    domain: 'x in [1, 4)',
    sample: (random) => ({ b: significand(random) + BigInt(random.between(0, 2)) * one }),
    reference: ({ b }) => rootReference(port, wide.toNumber(b), name === 'rsqrt'),
  });

  return [
    {
      name: 'div',
      ...giving('quotient', 'a / b'),
      inputs: [
        { name: 'a', format: narrow, summary: 'the dividend' },
        { name: 'b', format: wide, summary: 'the divisor' },
      ],
      domain: isTextbook ? 'a in [1, 2), b in [1, 1.5]' : 'a and b in [1, 2)',
      corners: [one, (3n * one) / 2n, (3n * one) / 2n + 1n, 2n * one - 1n].map((b) => ({ a: 2n * one - 1n, b })),
      sample: (random) => ({ a: significand(random), b: significand(random) }),
      reference: ({ a, b }) => quotientReference('quotient', narrow.toNumber(a), wide.toNumber(b), largestDivisor),
    },
    ofRadicand('sqrt', 'root', 'the square root of x'),
    {
      name: 'recip',
      ...giving('result', '1 / x'),
      inputs: [{ name: 'x', wire: 'b', format: wide, summary: 'the divisor' }],
      domain: 'x in [1, 2)',
      sample: (random) => ({ b: significand(random) }),
      reference: ({ b }) => quotientReference('result', 1, wide.toNumber(b), largestDivisor),
    },
    ofRadicand('rsqrt', 'result', '1 / sqrt(x)'),
  ];
}

function configure(parameters: IterParameters): Behaviour<IterWire> {
  const { F, OPS } = parameters;
  const width = hasRoots(parameters) ? F + 2 : F + 1;
  const operations = operationsOf(parameters, width);
  return {
    inputs: { op: 2, a: OPS <= DIV ? F + 1 : 1, b: width },
    outputs: { result: width },
    flags: { invalid: 'an operand is outside its interval' },
    timing: iterTiming(parameters),
    model: iterModel(parameters),
    operations:
      OPS === ALL
        ? operations.map((operation, code) => ({ ...operation, select: { op: BigInt(code) } }))
        : operations.slice(OPS - 1, OPS),
  };
}

function conflict(parameters: IterParameters): string | undefined {
  const { F, OPS, SEED, ITERATIONS, DSP } = parameters;
  if (SEED === BIPARTITE && (hasRoots(parameters) || F < 12 || ITERATIONS === 2)) {
    return 'SEED must be 0 for roots, for two iterations, and for F below 12';
  }
  if (ITERATIONS === 0 && (SEED !== BIPARTITE || OPS !== RECIP || F !== 12)) {
    return 'ITERATIONS must be 1 or 2, except for the bipartite reciprocal at F=12';
  }
  const isTextbook = Object.entries(TEXTBOOK).every(([name, value]) => parameters[name as 'F'] === value);
  if (SEED === UNSEEDED && !isTextbook) return 'SEED must be 0 or 1, except in the textbook preset';
  return SEED === UNSEEDED && !DSP ? 'DSP must be 1 in the textbook preset' : undefined;
}

export const iterDivsqrt = defineCore({
  name: 'iter-divsqrt',
  family: 'arith',
  summary: 'Quotient, root and their reciprocals of normalised numbers, by Newton or Goldschmidt iteration',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.5.2',
  module: 'sa_iter_divsqrt',
  revision: 1,
  parameters: {
    F: { summary: 'fraction bits of the operands and the result', min: 8, max: 16, default: 15 },
    OPS: { summary: '0: all, chosen at run time; 1: div; 2: sqrt; 3: recip; 4: rsqrt', min: 0, max: 4, default: ALL },
    METHOD: { summary: '0: Newton; 1: Goldschmidt', min: 0, max: 1, default: NEWTON },
    SEED: { summary: '0: one table; 1: bipartite tables; 2: none, as in the textbook', min: 0, max: 2, default: 0 },
    ITERATIONS: { summary: 'steps after the seed; 2 need a far smaller table', min: 0, max: 2, default: 1 },
    DSP: { summary: 'multiply in DSP blocks; 0: in pipelined trees of logic', min: 0, max: 1, default: 1 },
  },
  presets: {
    'newton-div': { summary: 'division alone: a times the refined reciprocal', parameters: { OPS: DIV } },
    'goldschmidt-div': {
      summary: 'division alone: a and b are scaled side by side',
      parameters: { OPS: DIV, METHOD: GOLDSCHMIDT },
    },
    'two-step-div': {
      summary: 'division alone: two Goldschmidt steps, and no block RAM',
      parameters: { OPS: DIV, METHOD: GOLDSCHMIDT, ITERATIONS: 2 },
    },
    'newton-sqrt': { summary: 'the root alone: x times the refined 1 / sqrt(x)', parameters: { OPS: SQRT } },
    'goldschmidt-sqrt': {
      summary: 'the root alone, with one product fewer',
      parameters: { OPS: SQRT, METHOD: GOLDSCHMIDT },
    },
    recip: { summary: '1 / x alone', parameters: { OPS: RECIP } },
    rsqrt: { summary: '1 / sqrt(x) alone', parameters: { OPS: RSQRT } },
    'logic-div': {
      summary: 'goldschmidt-div without DSP blocks',
      parameters: { OPS: DIV, METHOD: GOLDSCHMIDT, DSP: 0 },
    },
    'logic-sqrt': {
      summary: 'goldschmidt-sqrt without DSP blocks',
      parameters: { OPS: SQRT, METHOD: GOLDSCHMIDT, DSP: 0 },
    },
    'logic-rsqrt': { summary: 'rsqrt without DSP blocks', parameters: { OPS: RSQRT, DSP: 0 } },
    bipartite: {
      summary: '1 / x to 12 fraction bits from two tables, with no multiplier',
      parameters: { F: 12, OPS: RECIP, SEED: BIPARTITE, ITERATIONS: 0 },
    },
    textbook: { summary: "the book's unseeded 9-bit divider: up to 22.7 ulp off", parameters: TEXTBOOK },
  },
  conflict,
  configure,
});
