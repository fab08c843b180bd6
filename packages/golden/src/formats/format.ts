import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';

/** What the bits on a port mean. Every `bits` here is an unsigned pattern of `width` bits. */
export interface Format {
  readonly width: number;
  /** For people, e.g. "signed, 16 bits, 14 fraction". */
  readonly description: string;
  /** The values that `parse` accepts, e.g. "-2 to 1.99994". */
  readonly range: string;
  /** Its text is several numbers, so a comma in it is never a decimal mark. */
  readonly isList?: boolean;
  /** The patterns most likely to expose a fault: zero, the extremes, special values. */
  readonly edges: readonly bigint[];
  /** Rounds text to the nearest value of the format. Throws a `UsageError` on bad or out-of-range text. */
  parse(text: string): bigint;
  /** The exact decimal value, or `NaN`, `Infinity`, `-0`. */
  exact(bits: bigint): string;
  /** A short form for people, with the unit and the raw code. */
  show(bits: bigint): string;
  /** The nearest double. */
  toNumber(bits: bigint): number;
  /** Value minus `reference`, in units of the last place. */
  errorUlp(bits: bigint, reference: Real): number;
  /** A random pattern, weighted towards the edges. */
  sample(random: Random): bigint;
}
