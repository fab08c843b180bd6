import { signed } from '../../../math/bits.ts';
import type { Bits } from '../../../spec/spec.ts';
import { coefficientsOf, type FunctionName, functionsOf, GUARD, type PolyParameters, TARGETS } from './series.ts';

/** Bits of x and of the result. */
export const wordBits = ({ TEXTBOOK }: PolyParameters): number => (TEXTBOOK === 2 ? 10 : 18);

/** One function on raw integers, which doubles hold exactly. Undefined outside the domain. */
export function evaluator(name: FunctionName, parameters: PolyParameters): (x: number) => number | undefined {
  const { CLENSHAW, TEXTBOOK } = parameters;
  const { from, fractions } = TARGETS[name];
  const one = 2 ** (fractions[TEXTBOOK] as number);
  const coefficients = coefficientsOf(name, parameters);
  const cut = TEXTBOOK && CLENSHAW ? Math.trunc : Math.floor;

  return (x) => {
    if (x < from * one || x > one) return undefined;
    const u = TEXTBOOK ? x / one : (2 * (x / one) - from - 1) / (1 - from);
    let [sum, previous] = [0, 0];
    for (let k = coefficients.length - 1; k >= 0; k--) {
      const next = cut((CLENSHAW && k > 0 ? 2 * u : u) * sum) + (coefficients[k] as number) - previous;
      [sum, previous] = [next, CLENSHAW ? sum : 0];
    }
    return TEXTBOOK ? sum : sum >> GUARD;
  };
}

/** Bit-true model of `sa_poly`. */
export function polyModel(parameters: PolyParameters): (operands: Bits<'op' | 'x'>) => Bits {
  const evaluators = functionsOf(parameters).map((name) => evaluator(name, parameters));
  return ({ op, x }) => {
    const result = evaluators[parameters.FUNCTION === 0 ? Number(op) : 0]?.(Number(signed(x, wordBits(parameters))));
    return { result: BigInt(result ?? 0), invalid: result === undefined ? 1n : 0n };
  };
}
