import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { bipartiteSeed, inverseRootSeed, reciprocalSeed } from './seeds.ts';

// Values are real numbers with few enough bits for doubles to hold every product exactly.

export type IterParameters = ParameterValues<'F' | 'OPS' | 'METHOD' | 'SEED' | 'ITERATIONS' | 'DSP'>;
export type IterWire = 'op' | 'a' | 'b';

/** Values of `OPS`, of `METHOD` and of `SEED`. */
export const [ALL, DIV, SQRT, RECIP, RSQRT] = [0, 1, 2, 3, 4];
export const [NEWTON, GOLDSCHMIDT] = [0, 1];
export const [DIRECT, BIPARTITE, UNSEEDED] = [0, 1, 2];

export const hasRoots = ({ OPS }: IterParameters): boolean => OPS % 2 === 0;

const floorTo = (value: number, fraction: number): number => Math.floor(value * 2 ** fraction) / 2 ** fraction;

/** A multiplication by 1 - `error`, in which only `fraction` bits of the other factor meet the error. */
export interface Factor {
  readonly error: number;
  readonly fraction: number;
}

/** All that depends on b alone. The result is numerator * `start` * the `factors`, rounded. */
export interface Scaling {
  readonly start: number;
  readonly factors: readonly Factor[];
}

/** Fraction bits inside the iterations. */
export const workingFraction = ({ F, ITERATIONS }: IterParameters): number => F + 3 + ITERATIONS;

/** The seed's relative error is below 2^-this. */
export function seedBits({ F, SEED, ITERATIONS }: IterParameters): number {
  if (SEED === BIPARTITE) return 10;
  return ITERATIONS === 1 ? Math.floor((F + 3) / 2) : F > 12 ? 5 : 4;
}

/** One step, with P fraction bits. The product is subtracted as its ones' complement. */
export function refine(value: number, { error, fraction }: Factor, P: number): number {
  return value - floorTo(floorTo(value, fraction) * error, P) - 2 ** -P;
}

export function scalingOf(parameters: IterParameters, b: number, isRoot: boolean): Scaling {
  const { METHOD, SEED, ITERATIONS } = parameters;
  const [M, P] = [seedBits(parameters), workingFraction(parameters)];
  const targetOf = (x: number): number => floorTo(floorTo(b * x, P) * (isRoot ? x / 2 : 1), P);
  const factors: Factor[] = [];
  let start = SEED === BIPARTITE ? bipartiteSeed(b) : isRoot ? inverseRootSeed(b, M - 1) : reciprocalSeed(b, M);
  let target = targetOf(start);

  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const knownBits = iteration === 0 ? M : 2 * M - 1;
    // Only the low bits of the target are computed, and they are read as a signed number.
    const span = 2 ** (1 - knownBits);
    const error = target - Math.round(target / span) * span;
    const factor = { error, fraction: P + 1 - knownBits + (ITERATIONS === 1 ? 1 : -1) };
    if (METHOD === NEWTON) {
      start = refine(start, factor, P);
      target = targetOf(start);
    } else {
      factors.push(factor);
      target = refine(target, factor, P);
      if (isRoot) target = refine(target, factor, P);
    }
  }
  return { start, factors };
}

/** The result, in units of its last place. */
export function applyScaling(parameters: IterParameters, numerator: number, { start, factors }: Scaling): number {
  const P = workingFraction(parameters);
  const product = factors.reduce((value, factor) => refine(value, factor, P), floorTo(numerator * start, P));
  return Math.floor(product * 2 ** parameters.F + 0.5);
}

/** The book's loop, on integers with 8 fraction bits: the factor and the quotient of each step. */
export function unseededSteps(a: number, b: number, count: number): { factor: number; quotient: number }[] {
  let [quotient, target] = [a, b];
  return Array.from({ length: count }, () => {
    const factor = 512 - target;
    [quotient, target] = [(quotient * factor) >> 8, (target * factor) >> 8];
    return { factor, quotient };
  });
}

/** Bit-true model of `sa_iter_divsqrt`. */
export function iterModel(parameters: IterParameters): (operands: Bits<IterWire>) => Bits {
  const { F, OPS, SEED } = parameters;
  const one = 2 ** F;
  return (operands) => {
    const op = OPS === 0 ? Number(operands.op) : OPS - 1;
    const [isRoot, hasNumerator] = [op % 2 === 1, op < 2];
    const [givenA, givenB] = [Number(operands.a), Number(operands.b)];
    // The integer bits are forced into range.
    const a = one + (givenA % one);
    const b = isRoot && givenB >= 2 * one ? givenB : one + (givenB % one);
    const isInvalid = b !== givenB || (op === 0 && a !== givenA) || (SEED === UNSEEDED && b > 1.5 * one);
    const numerator = hasNumerator ? (isRoot ? b : a) / one : 1;
    const result =
      SEED === UNSEEDED
        ? (unseededSteps(a, b, 2)[1]?.quotient as number)
        : applyScaling(parameters, numerator, scalingOf(parameters, b / one, isRoot));
    return { result: BigInt(result), invalid: isInvalid ? 1n : 0n };
  };
}
