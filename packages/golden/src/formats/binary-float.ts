import { abs, bitLength, divideToNearest, hex, pow2, unsigned } from '../math/bits.ts';
import { dyadic, Precise, precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { outOfRange, parseDecimalText, parseNonFinite, parseSignallingNan, toFraction } from './decimal-text.ts';
import type { Format } from './format.ts';

export interface FloatFields {
  readonly negative: boolean;
  /** Biased. */
  readonly exponent: number;
  /** Without the hidden bit. */
  readonly fraction: bigint;
}

export interface BinaryFloatFormat extends Format {
  readonly exponentBits: number;
  readonly fractionBits: number;
  readonly bias: number;
  /** Positive infinity, and the quiet NaN with no payload. */
  readonly infinity: bigint;
  readonly nan: bigint;
  fields(bits: bigint): FloatFields;
  join(fields: FloatFields): bigint;
  /** The value with no rounding, for references. */
  toPrecise(bits: bigint): Precise;
}

/** An IEEE 754 binary interchange format, with subnormals, infinities and NaNs. */
export function binaryFloat(exponentBits: number, fractionBits: number): BinaryFloatFormat {
  const width = 1 + exponentBits + fractionBits;
  const bias = 2 ** (exponentBits - 1) - 1;
  const topExponent = 2 * bias + 1;
  const hidden = pow2(fractionBits);
  const signBit = pow2(width - 1);
  const infinity = BigInt(topExponent) * hidden;
  const nan = infinity | (hidden >> 1n);
  const one = BigInt(bias) * hidden;
  const magnitudes = [0n, 1n, hidden - 1n, hidden, one - 1n, one, one + 1n, one + hidden, infinity - 1n, infinity];
  const edges = [...magnitudes.flatMap((magnitude) => [magnitude, magnitude | signBit]), nan, infinity + 1n];
  const digits = Math.ceil((fractionBits + 1) * Math.log10(2)) + 1;

  const fields = (bits: bigint): FloatFields => ({
    negative: bits >= signBit,
    exponent: Number(unsigned(bits >> BigInt(fractionBits), exponentBits)),
    fraction: unsigned(bits, fractionBits),
  });
  const join = ({ negative, exponent, fraction }: FloatFields): bigint =>
    (negative ? signBit : 0n) | (BigInt(exponent) * hidden) | fraction;

  function toPrecise(bits: bigint): Precise {
    const { negative, exponent, fraction } = fields(bits);
    const magnitude =
      exponent === topExponent
        ? new Precise(fraction ? Number.NaN : Number.POSITIVE_INFINITY)
        : dyadic(exponent ? hidden | fraction : fraction, Math.max(exponent, 1) - bias - fractionBits);
    return negative ? magnitude.negated() : magnitude;
  }

  function toNumber(bits: bigint): number {
    const { negative, exponent, fraction } = fields(bits);
    if (exponent === topExponent || exponentBits > 11) return toPrecise(bits).toNumber();
    const significand = Number(exponent ? hidden | fraction : fraction) * 2 ** -fractionBits;
    return (negative ? -significand : significand) * 2 ** (Math.max(exponent, 1) - bias);
  }

  /** The exponent of the last place of numbers as large as `numerator / denominator`. */
  function lastPlace(numerator: bigint, denominator: bigint): number {
    const estimate = bitLength(numerator) - bitLength(denominator);
    const isBelow = numerator << BigInt(Math.max(-estimate, 0)) < denominator << BigInt(Math.max(estimate, 0));
    return Math.max(numerator === 0n ? -bias : estimate - Number(isBelow), 1 - bias) - fractionBits;
  }

  const limit = toPrecise(infinity - 1n).toSignificantDigits(digits);
  const largest = limit.gte(1e9) ? limit.toExponential() : limit.toString();
  const range = `-${largest} to ${largest}, or NaN, sNaN, Infinity, -Infinity`;

  return {
    width,
    exponentBits,
    fractionBits,
    bias,
    infinity,
    nan,
    edges,
    range,
    fields,
    join,
    toPrecise,
    toNumber,
    description: `IEEE 754 binary, ${exponentBits} exponent and ${fractionBits} fraction bits`,
    parse(text: string): bigint {
      const signalling = parseSignallingNan(text);
      if (signalling) return join({ ...signalling, exponent: topExponent, fraction: hidden >> 2n });
      const special = parseNonFinite(text);
      if (special !== undefined) return Number.isNaN(special) ? nan : special < 0 ? infinity | signBit : infinity;
      const decimal = parseDecimalText(text);
      const [numerator, denominator] = toFraction(decimal);
      const place = lastPlace(abs(numerator), denominator);
      const significand = abs(divideToNearest(...toFraction(decimal, -place)));
      // The hidden bit adds one to the exponent field, and a carry out of the rounding one more.
      const magnitude = BigInt(place + fractionBits + bias - 1) * hidden + significand;
      if (magnitude >= infinity) throw outOfRange(text, range);
      return decimal.negative ? magnitude | signBit : magnitude;
    },
    exact: (bits: bigint): string => toPrecise(bits).valueOf(),
    show: (bits: bigint): string =>
      `${toPrecise(bits).toSignificantDigits(digits).valueOf()} (raw ${hex(bits, width)})`,
    errorUlp(bits: bigint, reference: Real): number {
      if (typeof reference === 'number' && fractionBits <= 40 && exponentBits < 11) {
        const estimate = Math.floor(Math.log2(Math.abs(reference)));
        const exponent = estimate - Number(2 ** estimate > Math.abs(reference));
        return (toNumber(bits) - reference) / 2 ** (Math.max(exponent, 1 - bias) - fractionBits);
      }
      const exact = precise(reference);
      if (!exact.isFinite()) return Number.NaN;
      const [mantissa = '', power = ''] = exact.abs().toExponential().split('e');
      // Far outside the format every value has the same last place, and huge powers of ten would only cost time.
      const exponent = Math.max(-2 * bias - width, Math.min(2 * bias, Number(power)));
      const scaled = parseDecimalText(mantissa.slice(0, 1500));
      const place = lastPlace(...toFraction({ ...scaled, exponent: scaled.exponent + exponent }));
      return toPrecise(bits).minus(exact).times(dyadic(1n, -place)).toNumber();
    },
    sample(random: Random): bigint {
      if (random.chance(0.08)) return random.pick(edges);
      const anchor = random.pick([0, bias, bias, bias, topExponent - 1]);
      const reach = random.pick([2, fractionBits + 3, topExponent]);
      const exponent = random.between(Math.max(0, anchor - reach), Math.min(topExponent - 1, anchor + reach));
      // Long runs of equal bits make the ties and carries that uniform fractions never do.
      const run = pow2(random.between(0, fractionBits)) - pow2(random.between(0, fractionBits));
      const sparse = random.bits(fractionBits) << BigInt(random.between(0, fractionBits));
      const fraction = random.chance(0.55) ? random.bits(fractionBits) : random.pick([run, ~run, sparse]);
      return join({ negative: random.chance(0.5), exponent, fraction: unsigned(fraction, fractionBits) });
    },
  };
}
