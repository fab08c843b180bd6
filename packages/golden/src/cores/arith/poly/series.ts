import type { ParameterValues } from '../../../spec/spec.ts';

export type PolyParameters = ParameterValues<'FUNCTION' | 'CLENSHAW' | 'PIPELINE' | 'TEXTBOOK' | 'DSP'>;

/** In the order of their codes. */
export const FUNCTION_NAMES = ['sin', 'cos', 'exp', 'exp-neg', 'ln', 'log10', 'sqrt', 'atan'] as const;
export type FunctionName = (typeof FUNCTION_NAMES)[number];

interface Target {
  readonly at: (x: number) => number;
  /** The domain reaches from here to 1. */
  readonly from: number;
  /** By `TEXTBOOK`. The book has no 16-bit arctangent. */
  readonly degrees: readonly number[];
  readonly fractions: readonly number[];
}

export const TARGETS: Readonly<Record<FunctionName, Target>> = {
  sin: { at: (x) => Math.sin((Math.PI * x) / 2), from: 0, degrees: [5, 5, 4], fractions: [15, 15, 7] },
  cos: { at: (x) => Math.cos((Math.PI * x) / 2), from: 0, degrees: [5, 5, 4], fractions: [15, 15, 7] },
  exp: { at: Math.exp, from: 0, degrees: [5, 4, 2], fractions: [15, 15, 7] },
  'exp-neg': { at: (x) => Math.exp(-x), from: 0, degrees: [4, 4, 2], fractions: [15, 16, 8] },
  ln: { at: Math.log1p, from: 0, degrees: [5, 5, 3], fractions: [15, 16, 8] },
  log10: { at: (x) => Math.log1p(x) / Math.LN10, from: 0, degrees: [5, 5, 3], fractions: [15, 16, 8] },
  sqrt: { at: Math.sqrt, from: 0.5, degrees: [4, 4, 2], fractions: [15, 15, 8] },
  atan: { at: Math.atan, from: -1, degrees: [11, 0, 5], fractions: [15, 16, 8] },
};

/** Bits of a faithful accumulator below the result's last place. */
export const GUARD = 4;

/** The Chebyshev series of the polynomial through `nodes` Chebyshev nodes, cut off after `degree`. */
function chebyshevSeries({ at, from }: Target, nodes: number, degree: number): number[] {
  const angles = Array.from({ length: nodes }, (_, node) => (Math.PI * (node + 0.5)) / nodes);
  return Array.from({ length: degree + 1 }, (_, k) => {
    const terms = angles.map((angle) => at(from + ((1 - from) * (1 + Math.cos(angle))) / 2) * Math.cos(k * angle));
    return (terms.reduce((sum, term) => sum + term) * (k === 0 ? 1 : 2)) / nodes;
  });
}

/** A Chebyshev series in `slope` * v + `offset`, as powers of v. */
function toPowers(series: readonly number[], slope: number, offset: number): number[] {
  let [before, current] = [series.map(() => 0), series.map((_, power): number => (power === 0 ? 1 : 0))];
  let powers = before;
  for (const [k, weight] of series.entries()) {
    powers = powers.map((sum, power) => sum + weight * (current[power] as number));
    const next = current.map(
      (term, power, terms) =>
        (k === 0 ? 1 : 2) * (offset * term + slope * (terms[power - 1] ?? 0)) - (before[power] as number),
    );
    [before, current] = [current, next];
  }
  return powers;
}

/**
 * The integer coefficients, constant term first. Horner's are powers of x for the textbook, and otherwise of the
 * variable mapped onto [-1, 1], where they shrink with the degree. A faithful constant term includes the rounding.
 */
export function coefficientsOf(
  name: FunctionName,
  { CLENSHAW, TEXTBOOK }: Pick<PolyParameters, 'CLENSHAW' | 'TEXTBOOK'>,
): number[] {
  const target = TARGETS[name];
  const degree = target.degrees[TEXTBOOK] as number;
  const series = chebyshevSeries(target, TEXTBOOK ? degree + 1 : 64, degree);
  const slope = TEXTBOOK ? 2 / (1 - target.from) : 1;
  const terms = CLENSHAW ? series : toPowers(series, slope, 1 - slope);
  const scale = 2 ** ((target.fractions[TEXTBOOK] as number) + (TEXTBOOK ? 0 : GUARD));
  return terms.map((term, k) => Math.round(term * scale) + (k === 0 && !TEXTBOOK ? 2 ** (GUARD - 1) : 0));
}

/** The functions that a setting builds. The book evaluates its arctangent by Clenshaw, and the others by Horner. */
export function functionsOf({ FUNCTION, TEXTBOOK }: Pick<PolyParameters, 'FUNCTION' | 'TEXTBOOK'>): FunctionName[] {
  return FUNCTION === 0 ? FUNCTION_NAMES.slice(0, TEXTBOOK ? 7 : 8) : FUNCTION_NAMES.slice(FUNCTION - 1, FUNCTION);
}
