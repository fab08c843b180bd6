import { pow2 } from '../math/bits.ts';
import type { Precise } from '../math/real.ts';
import type { FixedFormat } from './fixed.ts';
import type { Format } from './format.ts';

export interface TopAlignedFormat extends Format {
  /** The value with no rounding, for references. */
  toPrecise(bits: bigint): Precise;
}

/** A fixed-point format in the top bits of a wider wire. The bits below it are ignored, and written as zero. */
export function topAligned(inner: FixedFormat, width: number): TopAlignedFormat {
  const below = BigInt(width - inner.width);
  return {
    width,
    description: below ? `${inner.description}, at the top of ${width}` : inner.description,
    range: inner.range,
    // Fewer than a fixed format has: a core with wires this wide is slow to simulate and to check.
    edges: [0n, pow2(inner.fraction), pow2(inner.width) - 1n, pow2(inner.width - 1)].map((edge) => edge << below),
    parse: (text) => inner.parse(text) << below,
    exact: (bits) => inner.exact(bits >> below),
    show: (bits) => inner.show(bits >> below),
    toNumber: (bits) => inner.toNumber(bits >> below),
    toPrecise: (bits) => inner.toPrecise(bits >> below),
    errorUlp: (bits, reference) => inner.errorUlp(bits >> below, reference),
    sample: (random) => inner.sample(random) << below,
  };
}
