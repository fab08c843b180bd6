import { clog2, pow2, roundShift, signed } from '../../../math/bits.ts';
import { twoToRatio } from '../../../math/logs.ts';
import type { ParameterValues } from '../../../spec/spec.ts';
import { factorLog, linearLog2, normalise } from '../highradix/digits.ts';

export type HighradixPowParameters = ParameterValues<'EW' | 'FW' | 'B' | 'GAMMA'>;

/** The parameters, with the digits (N) and fraction bits (P) of the exponential and the logarithm. */
export type Sizes = HighradixPowParameters & ParameterValues<'NE' | 'NL' | 'PE' | 'PL'>;

export function sizesOf(parameters: HighradixPowParameters): Sizes {
  const { FW, B, GAMMA } = parameters;
  const NE = Math.max(3, Math.ceil((FW + 4) / B));
  return { ...parameters, NE, NL: NE + GAMMA, PE: NE * B + 2 * clog2(NE), PL: (NE + GAMMA) * B + 4 };
}

/** r^j log2(1 + digit r^-j) for j = `row` + 1 of `steps`, with `places` - B fraction bits. */
export function scaledLog2(digit: bigint, row: number, steps: number, B: number, places: number): bigint {
  if (row >= Math.ceil(steps / 2)) return linearLog2(digit, places - B);
  return factorLog(digit, B * (row + 1), 2, places) << BigInt(B * row);
}

/** The digits of `sa_highradix_pow_log`. */
export function logDigits({ FW, B, NL, PL }: Sizes, fraction: bigint): bigint[] {
  if (fraction === 0n) return new Array<bigint>(NL).fill(0n);
  let remainder = 0n;
  return normalise(fraction, FW, B, PL - B + 2, NL).digits.map((factor, row) => {
    const sum = remainder - (row === 0 ? factorLog(factor, B + 2, 2, PL) : scaledLog2(factor, row, NL, B, PL));
    const digit = roundShift(sum, PL - B);
    remainder = (sum - (digit << BigInt(PL - B))) << BigInt(B);
    return digit;
  });
}

/** The first `count` digits of `sa_highradix_pow_multiply`. `factor` and `rest` have PE fraction bits. */
export function productDigits(
  { B, PE }: Sizes,
  digits: readonly bigint[],
  factor: bigint,
  count: number,
  rest = 0n,
): bigint[] {
  let left = rest;
  return Array.from({ length: count }, (_, index) => {
    const total = (left << BigInt(B)) + factor * (digits[index] ?? 0n);
    const digit = roundShift(total, PE);
    left = total - (digit << BigInt(PE));
    return digit;
  });
}

export function joinDigits(digits: readonly bigint[], B: number): bigint {
  return digits.reduce((sum, digit) => (sum << BigInt(B)) + digit, 0n);
}

/** The first digit of the exponential, for floor(2 r f). */
export function firstExpDigit(cell: bigint, B: number): bigint {
  const column = Number(BigInt.asUintN(B + 1, cell));
  return twoToRatio(2 * column + 1, 4 << B, cell < 0n ? B - 1 : B) - pow2(B);
}

/** Each later digit, for floor(8 w). */
export const laterExpDigit = (eighths: bigint): bigint => roundShift(355n * (eighths + 1n), 12);

export interface Exponential {
  readonly digits: readonly bigint[];
  /** With PE fraction bits. */
  readonly power: bigint;
}

/** `sa_highradix_pow_exp`: the argument is the two fraction digits of `head`, taken as signed, and then `tail`. */
export function exponential({ B, NE, PE }: Sizes, head: bigint, tail: readonly bigint[], start: bigint): Exponential {
  const fraction = signed(head, 2 * B);
  const digits: bigint[] = [];
  let [w, power] = [fraction << BigInt(PE - 2 * B), start];
  for (let row = 0; row < NE; row++) {
    const digit = row === 0 ? firstExpDigit(fraction >> BigInt(B - 1), B) : laterExpDigit(w >> BigInt(PE - B - 3));
    digits.push(digit);
    w = (w + ((tail[row] ?? 0n) << BigInt(PE - 3 * B)) - scaledLog2(digit, row, NE, B, PE)) << BigInt(B);
    power += (digit * (power >> BigInt(B * row))) >> BigInt(B);
  }
  return { digits, power };
}
