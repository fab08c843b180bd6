import { divideToNearest, hex } from '../math/bits.ts';
import { fromBcd, pow10, signedDigits, toBcd } from '../math/decimal-digits.ts';
import { Precise, precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { randomDigits } from './decimal-float.ts';
import { outOfRange, parseDecimalText, toFraction } from './decimal-text.ts';
import type { Format } from './format.ts';

export interface BcdFixedFormat extends Format {
  /** One unit in the last place is 10^-fraction. */
  readonly fraction: number;
  /** The number of such units. Undefined if a nibble is above 9. */
  raw(bits: bigint): bigint | undefined;
  fromRaw(raw: bigint): bigint;
  /** The value with no rounding, for references. NaN if a nibble is above 9. */
  toPrecise(bits: bigint): Precise;
}

/** Fixed-point BCD in ten's complement. Its one integer digit also holds the sign, so it runs from -5 up to 5. */
export function bcdFixed(fraction: number): BcdFixedFormat {
  const count = fraction + 1;
  const width = 4 * count;
  const one = pow10(fraction);
  const fromRaw = (value: bigint): bigint => toBcd(value, count);
  const edges = [...[0n, 1n, -1n, one, -one, one + 1n, -one - 1n].map(fromRaw), 0xan];
  const range = `-5 to 4.${'9'.repeat(fraction)}`;

  function raw(bits: bigint): bigint | undefined {
    const word = fromBcd(bits);
    return word === undefined ? undefined : signedDigits(word, count);
  }

  function toPrecise(bits: bigint): Precise {
    const value = raw(bits);
    return new Precise(value === undefined ? Number.NaN : `${value}e-${fraction}`);
  }

  return {
    width,
    fraction,
    edges,
    range,
    raw,
    fromRaw,
    toPrecise,
    description: `BCD in ten's complement, 1 integer and ${fraction} fraction digits`,
    parse(text: string): bigint {
      const [numerator, denominator] = toFraction(parseDecimalText(text));
      const value = divideToNearest(numerator * one, denominator);
      if (value < -5n * one || value >= 5n * one) throw outOfRange(text, range);
      return fromRaw(value);
    },
    exact: (bits: bigint): string => toPrecise(bits).toFixed(),
    show: (bits: bigint): string => `${toPrecise(bits).toFixed(fraction)} (raw ${hex(bits, width)})`,
    toNumber: (bits: bigint): number => toPrecise(bits).toNumber(),
    errorUlp: (bits: bigint, reference: Real): number =>
      toPrecise(bits).minus(precise(reference)).times(precise(one)).toNumber(),
    sample(random: Random): bigint {
      if (random.chance(0.08)) return random.pick(edges);
      const size = randomDigits(random, random.chance(0.7) ? fraction : random.between(1, count));
      return fromRaw(random.chance(0.5) ? size : -size);
    },
  };
}
