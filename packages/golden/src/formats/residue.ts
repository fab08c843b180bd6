import { clog2, hex } from '../math/bits.ts';
import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { integer } from './fixed.ts';
import type { Format } from './format.ts';
import { parseInteger } from './integer-text.ts';

/** An integer from 0 to `modulus` - 1. The wire's higher patterns stand for themselves, and are no residues. */
export function residue(modulus: number): Format {
  const plain = integer(clog2(modulus), false);
  const size = BigInt(modulus);
  const edges = [0n, 1n, size / 2n, (size + 1n) / 2n, size - 2n, size - 1n, size, plain.max];
  return {
    ...plain,
    description: `residue modulo ${modulus}, ${plain.width} bits`,
    range: `0 to ${modulus - 1}`,
    edges: [...new Set(edges.filter((edge) => edge <= plain.max))],
    parse: (text: string): bigint => parseInteger(text, 0n, size - 1n),
    sample: (random: Random): bigint => plain.sample(random) % size,
  };
}

/** A residue modulo 2^b + 1 in diminished-one code: v is stored as v - 1, and 0 as 2^b. */
export function diminishedResidue(modulus: number): Format {
  const code = residue(modulus);
  const zero = BigInt(modulus - 1);
  const toNumber = (bits: bigint): number => (bits > zero ? Number.NaN : Number(bits + 1n) % modulus);
  return {
    ...code,
    toNumber,
    description: `${code.description}, diminished-one`,
    parse: (text: string): bigint => (code.parse(text) + zero) % BigInt(modulus),
    exact: (bits: bigint): string => `${toNumber(bits)}`,
    show: (bits: bigint): string => `${toNumber(bits)} (raw ${hex(bits, code.width)})`,
    errorUlp: (bits: bigint, reference: Real): number => toNumber(bits) - Number(reference),
  };
}
