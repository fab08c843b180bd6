import { integer } from '../../../formats/fixed.ts';
import { pow2, roundShift } from '../../../math/bits.ts';
import { digitAdders, digitsLatency, timesDigits } from '../../../math/constant-digits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { oddPart, planGraph, timesGraph } from './graph.ts';

export const VIAS = ['VIA1', 'VIA2', 'VIA3', 'VIA4', 'VIA5', 'VIA6'] as const;

export type ConstMulParameters = ParameterValues<
  'W' | 'SIGNED' | 'CONSTANT' | 'FRACTION' | 'ROUND' | 'VARIANT' | 'MINUS' | (typeof VIAS)[number]
>;

export interface Network {
  readonly adders: number;
  /** Adders on the longest way through. */
  readonly depth: number;
  times(x: bigint): bigint;
}

/** The multiples that the graph makes, the constant's odd part last. None if the digits are added instead. */
export function graphMultiples(parameters: ConstMulParameters): number[] {
  const vias = [...VIAS.map((name) => parameters[name]), 0];
  return parameters.VIA1 === 0 ? [] : [...vias.slice(0, vias.indexOf(0)), oddPart(parameters.CONSTANT)];
}

export function networkOf(parameters: ConstMulParameters): Network {
  const { CONSTANT, MINUS } = parameters;
  const multiples = graphMultiples(parameters);
  if (multiples.length === 0) {
    const digits = { plus: CONSTANT + MINUS, minus: MINUS };
    return { adders: digitAdders(digits), depth: digitsLatency(digits), times: (x) => timesDigits(x, digits) };
  }
  const nodes = planGraph(multiples);
  const power = BigInt(CONSTANT / oddPart(CONSTANT));
  return { adders: multiples.length, depth: nodes.at(-1)?.depth ?? 0, times: (x) => timesGraph(x, nodes) * power };
}

/** Drops the fraction: down, to nearest, or towards zero. */
export function rounded(product: bigint, { FRACTION, ROUND }: ConstMulParameters): bigint {
  if (ROUND === 1) return roundShift(product, FRACTION);
  const goesUp = ROUND === 2 && product < 0n && (product & (pow2(FRACTION) - 1n)) !== 0n;
  return (product >> BigInt(FRACTION)) + (goesUp ? 1n : 0n);
}

export function constMulModel(parameters: ConstMulParameters): (operands: Bits<'x'>) => Bits {
  const { raw } = integer(parameters.W, parameters.SIGNED === 1);
  const { times } = networkOf(parameters);
  return ({ x }) => ({ result: rounded(times(raw(x)), parameters) });
}
