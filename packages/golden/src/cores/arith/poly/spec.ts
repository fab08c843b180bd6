import { fixed } from '../../../formats/fixed.ts';
import { atMost, type Behaviour, below, defineCore, type Operation } from '../../../spec/spec.ts';
import { polyModel, wordBits } from './model.ts';
import { polyReference } from './reference.ts';
import { FUNCTION_NAMES, type FunctionName, functionsOf, type PolyParameters, TARGETS } from './series.ts';
import { polyTiming } from './timing.ts';

/** What each function is, and the worst error of the book's 16-bit and 8-bit coefficients on all inputs, rounded up. */
const FUNCTIONS: Readonly<Record<FunctionName, { summary: string; textbookUlp: readonly number[] }>> = {
  sin: { summary: 'sin(pi x / 2)', textbookUlp: [4.7, 3.7] },
  cos: { summary: 'cos(pi x / 2)', textbookUlp: [3.6, 2.5] },
  exp: { summary: 'e^x', textbookUlp: [3.9, 2.1] },
  'exp-neg': { summary: 'e^-x', textbookUlp: [3.1, 2.4] },
  ln: { summary: 'ln(1 + x)', textbookUlp: [4.2, 3] },
  log10: { summary: 'log10(1 + x)', textbookUlp: [5.8, 2.6] },
  sqrt: { summary: 'the square root of x', textbookUlp: [3.5, 2.5] },
  atan: { summary: 'atan(x), in radians', textbookUlp: [Number.NaN, 2.5] },
};

const only = (name: FunctionName): number => FUNCTION_NAMES.indexOf(name) + 1;

function operationOf(name: FunctionName, parameters: PolyParameters): Operation<'op' | 'x'> {
  const { FUNCTION, TEXTBOOK } = parameters;
  const { from, fractions } = TARGETS[name];
  const { summary, textbookUlp } = FUNCTIONS[name];
  const format = fixed({ width: wordBits(parameters), fraction: fractions[TEXTBOOK] as number, signed: true });
  const bound = TEXTBOOK ? atMost(textbookUlp[TEXTBOOK - 1] as number) : below(1);
  const one = 2 ** format.fraction;
  return {
    name,
    summary,
    ...(FUNCTION === 0 && { select: { op: BigInt(only(name) - 1) }, timing: polyTiming(name, parameters) }),
    inputs: [{ name: 'x', format, summary: `from ${from} to 1` }],
    outputs: [{ name: 'result', format, summary }],
    domain: `x in [${from}, 1]`,
    contract: `error ${bound.inclusive ? 'at most' : 'below'} ${bound.limit} ulp`,
    bounds: { result: bound },
    corners: [from * one - 1, from * one, one - 1, one + 1].map((x) => ({ x: BigInt(x) })),
    sample: (random) => ({ x: BigInt(random.between(from * one, one)) }),
    reference: ({ x }) => polyReference(name, format.toNumber(x)),
  };
}

function configure(parameters: PolyParameters): Behaviour<'op' | 'x'> {
  const names = functionsOf(parameters);
  return {
    inputs: { op: 3, x: wordBits(parameters) },
    outputs: { result: wordBits(parameters) },
    flags: { invalid: 'x is outside the interval of its function, and the result is 0' },
    timing: polyTiming(names[0] as FunctionName, parameters),
    model: polyModel(parameters),
    operations: names.map((name) => operationOf(name, parameters)),
  };
}

function conflict({ FUNCTION, CLENSHAW, PIPELINE, TEXTBOOK, DSP }: PolyParameters): string | undefined {
  const isAtan = FUNCTION === only('atan');
  if (!PIPELINE && !DSP) return 'DSP must be 1 without a pipeline';
  if (PIPELINE && FUNCTION === 0) return 'FUNCTION must be 1 to 8 in a pipeline';
  if (TEXTBOOK === 1 && isAtan) return 'TEXTBOOK must be 0 or 2 for atan';
  if (TEXTBOOK && isAtan !== (CLENSHAW === 1)) {
    return 'CLENSHAW must be 1 for the textbook atan, and 0 for its other functions';
  }
  return undefined;
}

export const poly = defineCore({
  name: 'poly',
  family: 'arith',
  summary: 'Sine, cosine, exponentials, logarithms, root and arctangent on an interval, by Chebyshev polynomials',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.10',
  module: 'sa_poly',
  revision: 1,
  parameters: {
    FUNCTION: {
      summary: `0: all, chosen at run time; ${FUNCTION_NAMES.map((name) => `${only(name)}: ${name}`).join('; ')}`,
      min: 0,
      max: 8,
      default: 0,
    },
    CLENSHAW: { summary: "0: Horner's rule on powers; 1: Clenshaw's recurrence", min: 0, max: 1, default: 0 },
    PIPELINE: { summary: '1: a multiplier per degree, and a result per cycle', min: 0, max: 1, default: 0 },
    TEXTBOOK: { summary: "0: faithful; 1, 2: the book's 16-bit and 8-bit coefficients", min: 0, max: 2, default: 0 },
    DSP: { summary: '0: the pipeline multiplies in trees of logic, not in DSP blocks', min: 0, max: 1, default: 1 },
  },
  presets: {
    clenshaw: { summary: 'all functions straight from their Chebyshev series', parameters: { CLENSHAW: 1 } },
    ln: { summary: 'ln(1 + x) alone, a result per cycle', parameters: { FUNCTION: only('ln'), PIPELINE: 1 } },
    sqrt: { summary: 'the root alone, a result per cycle', parameters: { FUNCTION: only('sqrt'), PIPELINE: 1 } },
    'logic-ln': { summary: 'ln without DSP blocks', parameters: { FUNCTION: only('ln'), PIPELINE: 1, DSP: 0 } },
    textbook: { summary: "the book's 16-bit coefficients: up to 5.8 ulp off", parameters: { TEXTBOOK: 1 } },
    'textbook-8': { summary: "the book's 8-bit coefficients: up to 3.7 ulp off", parameters: { TEXTBOOK: 2 } },
    'textbook-atan': {
      summary: "the book's 8-bit Clenshaw arctangent, a result per cycle: up to 2.5 ulp off",
      parameters: { FUNCTION: only('atan'), CLENSHAW: 1, PIPELINE: 1, TEXTBOOK: 2 },
    },
  },
  conflict,
  configure,
});
