import { floorRoot } from '../../../math/logs.ts';

// The twins of sa_iter_divsqrt_rom. Each takes b and gives the seed as real numbers.

/** To nearest, from twice the value rounded down. */
const nearest = (twice: number): number => Math.floor((twice + 1) / 2);

/** 1/b at the middle of the interval that `addressBits` fraction bits give, with `guardBits` + 1 more than those. */
export function reciprocalSeed(b: number, addressBits: number, guardBits = 2): number {
  const middle = 2 * Math.floor(b * 2 ** addressBits) + 1;
  const fraction = addressBits + guardBits + 1;
  return nearest(Math.floor(2 ** (fraction + addressBits + 2) / middle)) / 2 ** fraction;
}

/** The same for 1/sqrt(b), with two guard bits. */
export function inverseRootSeed(b: number, addressBits: number): number {
  const middle = 2 * Math.floor(b * 2 ** addressBits) + 1;
  const fraction = addressBits + 3;
  const square = Math.floor(2 ** (2 * fraction + addressBits + 3) / middle);
  return nearest(Number(floorRoot(BigInt(square)))) / 2 ** fraction;
}

/** 1/b from fields of 5, 3 and 4 fraction bits. Entries have 14 fraction bits, and their rounded sum has 12. */
export function bipartiteSeed(b: number): number {
  const bits = Math.floor(b * 4096);
  // Middles of intervals are in units of 2^-13.
  const value = nearest(Math.floor(2 ** 28 / (32 * (bits >> 4) + 15)));
  const offset = nearest(Math.floor(((15 - 2 * (bits & 15)) * 2 ** 28) / (256 * (bits >> 7) + 127) ** 2));
  return ((value + offset + 2) >> 2) / 4096;
}
