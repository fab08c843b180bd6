import { hex } from '../math/bits.ts';
import { fromBcd, pow10, toBcd } from '../math/decimal-digits.ts';
import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { integer } from './fixed.ts';
import type { Format } from './format.ts';
import { parseInteger } from './integer-text.ts';

/** A word of some code, where the bits are what matters. As a number it is unsigned. */
export function codeWord(width: number, code: string): Format {
  const plain = integer(width, false);
  const binary = (bits: bigint): string => bits.toString(2).padStart(width, '0');
  return {
    ...plain,
    description: `${code} code, ${width} bits`,
    edges: [...new Set([...plain.edges, plain.max >> 1n])],
    show: (bits: bigint): string => `${hex(bits, width)} (${binary(bits).replace(/\B(?=(.{4})+$)/g, ' ')})`,
  };
}

/** An unsigned integer in as many 8421 digits as fit the width. Any other pattern is NaN. */
export function bcdInteger(width: number): Format {
  const count = Math.floor(width / 4);
  const max = pow10(count) - 1n;
  const exact = (bits: bigint): string => {
    const value = fromBcd(bits);
    return value === undefined || value > max ? 'NaN' : value.toString();
  };
  return {
    width,
    exact,
    description: `BCD, ${count} digits`,
    range: `0 to ${max}`,
    edges: [...new Set([0n, 4n, 5n, 9n, 0xan, toBcd(max, count)])],
    parse: (text: string): bigint => toBcd(parseInteger(text, 0n, max), count),
    show: (bits: bigint): string => `${exact(bits)} (raw ${hex(bits, width)})`,
    toNumber: (bits: bigint): number => Number(exact(bits)),
    errorUlp: (bits: bigint, reference: Real): number => Number(exact(bits)) - Number(reference),
    sample: (random: Random): bigint => toBcd(random.bits(width + 4), count),
  };
}
