import { pow2, unsigned } from '../math/bits.ts';
import { precise, type Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { integer } from './fixed.ts';
import type { Format } from './format.ts';
import { parseInteger } from './integer-text.ts';

export interface SignedDigitFormat extends Format {
  /** The integer that the digits add up to. */
  raw(bits: bigint): bigint;
  /** Each -1, 0 or 1, lowest first. */
  digits(bits: bigint): number[];
}

/** An integer in radix-2 digits -1, 0 and 1, as two words: it is the lower word minus the upper. */
export function signedDigitInteger(count: number): SignedDigitFormat {
  const max = pow2(count) - 1n;
  const range = `${-max} to ${max}`;
  const word = integer(count, false);
  const join = (plus: bigint, minus: bigint): bigint => plus | (minus << BigInt(count));
  const raw = (bits: bigint): bigint => unsigned(bits, count) - (bits >> BigInt(count));
  const digits = (bits: bigint): number[] =>
    Array.from({ length: count }, (_, place) => Number(raw((bits >> BigInt(place)) & join(1n, 1n))));
  const symbols = (bits: bigint): string[] => digits(bits).map((digit) => '-0+'.charAt(digit + 1));

  return {
    raw,
    digits,
    range,
    width: 2 * count,
    description: `${count} signed digits: the low ${count} bits minus the high ${count}`,
    edges: [0n, 1n, max].flatMap((plus) => [0n, 1n, max].map((minus) => join(plus, minus))),
    parse(text: string): bigint {
      const value = parseInteger(text, -max, max);
      return value < 0n ? join(0n, -value) : value;
    },
    exact: (bits: bigint): string => raw(bits).toString(),
    show: (bits: bigint): string => `${raw(bits)} (digits ${symbols(bits).reverse().join('')})`,
    toNumber: (bits: bigint): number => Number(raw(bits)),
    errorUlp: (bits: bigint, reference: Real): number =>
      typeof reference === 'bigint'
        ? Number(raw(bits) - reference)
        : precise(raw(bits)).minus(precise(reference)).toNumber(),
    sample: (random: Random): bigint => join(word.sample(random), word.sample(random)),
  };
}
