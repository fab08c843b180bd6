import { integer } from '../../../formats/fixed.ts';
import { fixedList } from '../../../formats/fixed-list.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export const [MAC, MAC_DSP, DISTRIBUTED] = [0, 1, 2];

export type SopParameters = ParameterValues<
  'VARIANT' | 'N' | 'W' | 'WC' | 'K' | 'SIGNED' | 'TABLE' | 'BITS' | `C${number}`
>;
export type SopOperands = Bits<'x' | 'c' | 'addend'>;

/** The constants of distributed arithmetic. */
export function coefficientsOf(parameters: SopParameters): bigint[] {
  return Array.from({ length: parameters.N }, (_, term) => BigInt(parameters[`C${term}`] ?? 0));
}

/** What distributed arithmetic has added up after each bit of `x`, lowest first. */
export function runningSums(x: readonly bigint[], parameters: SopParameters): bigint[] {
  const { W, SIGNED } = parameters;
  const coefficients = coefficientsOf(parameters);
  let sum = 0n;
  return Array.from({ length: W }, (_, place) => {
    const bit = 1n << BigInt(place);
    const word = coefficients.reduce((total, value, term) => ((x[term] as bigint) & bit ? total + value : total), 0n);
    sum += (SIGNED && place === W - 1 ? -word : word) << BigInt(place);
    return sum;
  });
}

export function sopModel(parameters: SopParameters): (operands: SopOperands) => Bits {
  const { VARIANT, N, W, WC, K, SIGNED } = parameters;
  const listOf = (width: number): ((bits: bigint) => bigint[]) => fixedList(integer(width, SIGNED === 1), N).split;
  const [samples, weights] = [listOf(W), listOf(WC)];
  const { raw } = integer(W + WC + K, SIGNED === 1);

  function exactSum({ x, c, addend }: SopOperands): bigint {
    if (VARIANT === DISTRIBUTED) return runningSums(samples(x), parameters).at(-1) as bigint;
    const coefficients = weights(c);
    return samples(x).reduce((sum, value, term) => sum + value * (coefficients[term] as bigint), raw(addend));
  }

  return (operands) => {
    const sum = exactSum(operands);
    const above = sum >> BigInt(W + WC + K - SIGNED);
    return { sum, overflow: above === 0n || above === -1n ? 0n : 1n };
  };
}
