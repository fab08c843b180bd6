import type { FixedFormat } from '../../../formats/fixed.ts';
import { Precise } from '../../../math/real.ts';
import { atMost, type Bits, type Expectation } from '../../../spec/spec.ts';

export interface Contract {
  /** Exponents run from `-limit` up to `limit`. */
  readonly limit: number;
  /** Logarithms take operands from `1 / largest` to `largest`. */
  readonly largest: bigint;
  /** Below `knee` squared, the error of a logarithm grows as 1/x. */
  readonly knee: number;
  /** In ulp: the error of ln 1, and that of an exponential R as `relative * R + absolute`. */
  readonly ln: number;
  readonly relative: number;
  readonly absolute: number;
}

/** A vector that has shrunk to the size of its rounding noise has no angle: a bound above this promises nothing. */
export const LARGEST_LN_BOUND = 0.25;

/** Ample for 96-bit results, and several times as fast as the full precision. */
const Wide = Precise.clone({ precision: 36 });

type Reference = (x: bigint, y: bigint, results: Bits) => Expectation;

export function powExpandedReference(format: FixedFormat, contract: Contract): Record<'pow' | 'exp' | 'ln', Reference> {
  const ulp = 2 ** -format.fraction;
  const one = 1n << BigInt(format.fraction);
  const exact = (bits: bigint): Precise => new Wide(format.toPrecise(bits));
  const hasLogarithm = (x: bigint): boolean =>
    format.raw(x) * contract.largest >= one && format.raw(x) <= contract.largest * one;
  const sensitivity = (x: number): number => Math.max(1, x ** -0.5, contract.knee / x);
  const isPromised = (x: number): boolean => contract.ln * sensitivity(x) * ulp <= LARGEST_LN_BOUND;

  /** `weight` is how many times over the error of a logarithm has gone into the exponent. */
  function exponential(exponent: Precise, weight: number, { result = 0n, invalid }: Bits): Expectation {
    const doubt = weight * contract.ln * ulp + (weight > 0 ? ulp : 0);
    const nearest = exponent.toNumber();
    if (exponent.gte(contract.limit + doubt) || exponent.lt(-contract.limit - doubt)) return { flags: ['invalid'] };
    const optionalFlags = Math.abs(nearest) + doubt > contract.limit ? ['invalid'] : [];
    if (doubt > LARGEST_LN_BOUND) return { optionalFlags: ['invalid', 'overflow'] };
    if (optionalFlags.length > 0 && invalid) return { flags: ['invalid'] };

    const truth = exponent.exp();
    const size = truth.toNumber();
    const bound = (size * Math.expm1((contract.relative + weight * contract.ln) * ulp)) / ulp + contract.absolute;
    const excess = -format.errorUlp(format.max, truth);
    if (excess > bound) return { flags: ['overflow'], patterns: { result: format.max }, optionalFlags };
    if (excess > -bound) optionalFlags.push('overflow');
    const scale = size * (1 + weight) + 1;
    const errors = { scaled: format.errorUlp(result, truth) / scale };
    return { errors, bounds: { scaled: atMost(bound / scale) }, optionalFlags };
  }

  return {
    exp: (x, _, results) => exponential(exact(x), 0, results),
    ln(x, _, { result = 0n }) {
      if (!hasLogarithm(x)) return { flags: ['invalid'] };
      const size = format.toNumber(x);
      if (!isPromised(size)) return {};
      return { errors: { scaled: format.errorUlp(result, exact(x).ln()) / sensitivity(size) } };
    },
    pow(x, y, results) {
      if (!hasLogarithm(x)) return { flags: ['invalid'] };
      const size = format.toNumber(x);
      if (!isPromised(size)) return { optionalFlags: ['invalid', 'overflow'] };
      return exponential(exact(x).ln().times(exact(y)), sensitivity(size) * Math.abs(format.toNumber(y)), results);
    },
  };
}
