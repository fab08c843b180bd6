import { pow2, signed, unsigned } from '../math/bits.ts';
import { dyadic, Precise, precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { outOfRange, parseDecimalText, parseNonFinite } from './decimal-text.ts';
import { integer } from './fixed.ts';
import type { Format } from './format.ts';

/** The top two bits of a word. */
export const [ZERO, ORDINARY, INFINITE, NAN] = [0, 1, 2, 3];

export interface LogNumber {
  readonly kind: number;
  readonly negative: boolean;
  /** log2 of the size, in units of its last place. Only an ordinary number has one. */
  readonly exponent: number;
}

export interface LogFormat extends Format {
  readonly fraction: number;
  readonly minExponent: number;
  readonly maxExponent: number;
  unpack(bits: bigint): LogNumber;
  /** Zero and NaN lose their sign, and all but ordinary numbers their exponent. */
  pack(value: LogNumber): bigint;
}

/** Most values are irrational, so `exact` gives this many digits. */
const DIGITS = 15;

/** {kind, sign, e} for the value +-2^e, where e has a sign, `whole` integer bits and `fraction` fraction bits. */
export function logarithmic(whole: number, fraction: number): LogFormat {
  const exponentBits = whole + fraction + 1;
  const exponents = integer(exponentBits, true);
  const [minExponent, maxExponent] = [Number(exponents.min), Number(exponents.max)];
  const steps = 2 ** fraction;

  const unpack = (bits: bigint): LogNumber => ({
    kind: Number(bits >> BigInt(exponentBits + 1)),
    negative: (bits & pow2(exponentBits)) !== 0n,
    exponent: Number(signed(bits, exponentBits)),
  });
  const pack = ({ kind, negative, exponent }: LogNumber): bigint =>
    (BigInt(2 * kind + (negative && kind !== ZERO && kind !== NAN ? 1 : 0)) << BigInt(exponentBits)) |
    (kind === ORDINARY ? unsigned(BigInt(exponent), exponentBits) : 0n);
  const toNumber = (bits: bigint): number => {
    const { kind, negative, exponent } = unpack(bits);
    if (kind === ZERO || kind === NAN) return kind === ZERO ? 0 : Number.NaN;
    return (negative ? -1 : 1) * (kind === INFINITE ? Number.POSITIVE_INFINITY : 2 ** (exponent / steps));
  };
  const short = (value: number): string => `${Number(value.toPrecision(4))}`;
  const range = `${short(2 ** (minExponent / steps))} to ${short(2 ** (maxExponent / steps))} of either sign, or 0`;
  const edges = [false, true].flatMap((negative) => [
    ...[ZERO, INFINITE, NAN].map((kind) => pack({ kind, negative, exponent: 0 })),
    ...[0, 1, minExponent, maxExponent].map((exponent) => pack({ kind: ORDINARY, negative, exponent })),
  ]);

  return {
    width: exponentBits + 3,
    fraction,
    minExponent,
    maxExponent,
    range,
    edges: [...new Set(edges)],
    description: `logarithmic, ${exponentBits + 3} bits, ${fraction} fraction`,
    unpack,
    pack,
    toNumber,
    parse(text: string): bigint {
      const special = parseNonFinite(text);
      if (special !== undefined) {
        return pack({ kind: Number.isNaN(special) ? NAN : INFINITE, negative: special < 0, exponent: 0 });
      }
      const { negative, digits, exponent: decade } = parseDecimalText(text);
      if (digits === 0n) return 0n;
      const exponent = Math.round(Math.log2(Number(`${digits}e${decade}`)) * steps);
      if (exponent < minExponent || exponent > maxExponent) throw outOfRange(text, range);
      return pack({ kind: ORDINARY, negative, exponent });
    },
    exact(bits: bigint): string {
      const { kind, exponent } = unpack(bits);
      if (kind !== ORDINARY) return `${toNumber(bits)}`;
      const value = new Precise(toNumber(bits));
      const isRational = exponent % steps === 0;
      return (isRational ? dyadic(BigInt(value.s), exponent / steps) : value.toSignificantDigits(DIGITS)).toFixed();
    },
    show(bits: bigint): string {
      const { kind, exponent } = unpack(bits);
      return kind === ORDINARY ? `${short(toNumber(bits))} (e = ${exponent / steps})` : `${toNumber(bits)}`;
    },
    /** In last places of the exponent. */
    errorUlp: (bits: bigint, reference: Real): number =>
      Math.log2(toNumber(bits) / precise(reference).toNumber()) * steps,
    sample(random: Random): bigint {
      if (random.chance(0.1)) return random.pick(edges);
      return pack({
        kind: ORDINARY,
        negative: random.chance(0.5),
        exponent: exponents.toNumber(exponents.sample(random)),
      });
    },
  };
}
