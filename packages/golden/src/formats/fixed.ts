import { divideToNearest, pow2, signed, unsigned } from '../math/bits.ts';
import { dyadic, precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { outOfRange, parseDecimalText, toFraction } from './decimal-text.ts';
import type { Format } from './format.ts';

export interface FixedLayout {
  readonly width: number;
  /** One unit in the last place is 2^-fraction. */
  readonly fraction: number;
  readonly signed: boolean;
}

export interface FixedFormat extends Format, FixedLayout {
  /** The smallest and largest raw integers. */
  readonly min: bigint;
  readonly max: bigint;
  /** The raw integer that the bits stand for. */
  raw(bits: bigint): bigint;
  /** The value with no rounding, for references. */
  toPrecise(bits: bigint): ReturnType<typeof dyadic>;
}

/** Doubles keep an error to a thousandth of a unit up to this width. */
const WIDEST_FOR_DOUBLES = 42;

/** Uniform patterns almost never give small values, powers of two or extremes, which is where datapaths break. */
function sampleFixed(random: Random, layout: FixedLayout, edges: readonly bigint[]): bigint {
  const { width } = layout;
  const draw = random.fraction();
  if (draw < 0.5) return random.bits(width);
  if (draw < 0.6) return random.pick(edges);
  const length = random.between(0, width - 1);
  const magnitude = draw < 0.88 ? random.bits(length) : pow2(length) + BigInt(random.between(-2, 2));
  const flipped = random.chance(layout.signed ? 0.5 : 0.2);
  return unsigned(flipped ? ~magnitude : magnitude, width);
}

/** Fixed point, two's complement when signed. */
export function fixed(layout: FixedLayout): FixedFormat {
  const { width, fraction } = layout;
  const min = layout.signed ? -pow2(width - 1) : 0n;
  const max = min + pow2(width) - 1n;
  const one = fraction > 0 && fraction < width ? [pow2(fraction), -pow2(fraction)] : [];
  const edgeValues = [0n, 1n, -1n, min, min + 1n, max, pow2(width - 1), ...one];
  const edges = [...new Set(edgeValues.map((value) => unsigned(value, width)))];
  const ulp = 2 ** -fraction;
  const raw = (bits: bigint): bigint => (layout.signed ? signed(bits, width) : bits);
  const toPrecise: FixedFormat['toPrecise'] = (bits) => dyadic(raw(bits), -fraction);
  // Enough decimals to tell neighbours apart.
  const decimals = Math.max(0, Math.ceil(fraction * Math.log10(2)));
  const rounded = (value: bigint): string => dyadic(value, -fraction).toDecimalPlaces(decimals).toString();
  const range = `${rounded(min)} to ${rounded(max)}`;
  const sign = layout.signed ? 'signed' : 'unsigned';

  return {
    ...layout,
    min,
    max,
    edges,
    range,
    raw,
    toPrecise,
    description: fraction === 0 ? `${sign} integer, ${width} bits` : `${sign}, ${width} bits, ${fraction} fraction`,
    parse(text: string): bigint {
      const value = divideToNearest(...toFraction(parseDecimalText(text), fraction));
      if (value < min || value > max) throw outOfRange(text, range);
      return unsigned(value, width);
    },
    exact: (bits: bigint): string => (fraction === 0 ? raw(bits).toString() : toPrecise(bits).toFixed()),
    show: (bits: bigint): string => (fraction === 0 ? `${raw(bits)}` : `${rounded(raw(bits))} (raw ${raw(bits)})`),
    toNumber: (bits: bigint): number => Number(raw(bits)) * ulp,
    errorUlp(bits: bigint, reference: Real): number {
      if (typeof reference === 'number' && width <= WIDEST_FOR_DOUBLES) return Number(raw(bits)) - reference / ulp;
      if (typeof reference === 'bigint' && fraction >= 0) return Number(raw(bits) - (reference << BigInt(fraction)));
      return toPrecise(bits).minus(precise(reference)).times(dyadic(1n, fraction)).toNumber();
    },
    sample: (random: Random): bigint => sampleFixed(random, layout, edges),
  };
}

export function integer(width: number, isSigned: boolean): FixedFormat {
  return fixed({ width, fraction: 0, signed: isSigned });
}

/** Two components on a common scale, so that short vectors, axes and diagonals are all frequent. */
export function sampleVector(random: Random, format: FixedFormat): [bigint, bigint] {
  const draw = random.fraction();
  if (draw < 0.55) return [format.sample(random), format.sample(random)];
  const length = random.between(2, format.width);
  const component = (): bigint => (format.signed ? signed(random.bits(length), length) : random.bits(length));
  const first = component();
  const near = BigInt(random.between(-2, 2)) + random.pick([0n, first, -first]);
  const pair = [unsigned(first, format.width), unsigned(draw < 0.9 ? component() : near, format.width)] as const;
  return random.chance(0.5) ? [pair[0], pair[1]] : [pair[1], pair[0]];
}
