import { parseNonFinite } from '../../../formats/decimal-text.ts';
import { fixed } from '../../../formats/fixed.ts';
import type { Format } from '../../../formats/format.ts';
import type { Real } from '../../../math/real.ts';

/** By tag. Tag 0 marks a finite value. */
const TAGGED = [undefined, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];

/** Signed fixed point under a two-bit tag, so that log2 has the special values of IEEE 754. */
export function logarithmFormat(integerBits: number, fraction: number): Format {
  const finite = fixed({ width: integerBits + fraction, fraction, signed: true });
  const special = (bits: bigint): number | undefined => TAGGED[Number(bits >> BigInt(finite.width))];
  return {
    width: finite.width + 2,
    description: `${finite.description}, under a 2-bit tag: 0 finite, 1 NaN, 2 Infinity, 3 -Infinity`,
    range: `${finite.range}, or NaN, Infinity, -Infinity`,
    edges: finite.edges,
    sample: finite.sample,
    parse(text: string): bigint {
      const tag = TAGGED.findIndex((value) => Object.is(value, parseNonFinite(text)));
      return tag === 0 ? finite.parse(text) : BigInt(tag) << BigInt(finite.width);
    },
    exact: (bits: bigint): string => special(bits)?.toString() ?? finite.exact(bits),
    show: (bits: bigint): string => special(bits)?.toString() ?? finite.show(bits),
    toNumber: (bits: bigint): number => special(bits) ?? finite.toNumber(bits),
    errorUlp: (bits: bigint, reference: Real): number => special(bits) ?? finite.errorUlp(bits, reference),
  };
}
