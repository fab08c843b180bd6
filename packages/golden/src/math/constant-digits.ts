import { clog2 } from './bits.ts';

/** A constant as `plus - minus`: a bit for each digit 1, and one for each digit -1. */
export interface ConstantDigits {
  readonly plus: number;
  readonly minus: number;
}

/** Works up from the lowest bit. Where `borrows` says so, a 1 becomes -1 and carries into the bits above. */
function recode(size: number, borrows: (rest: number) => boolean): ConstantDigits {
  let minus = 0;
  for (let [rest, weight] = [size, 1]; rest > 0; [rest, weight] = [rest >> 1, 2 * weight]) {
    if (!borrows(rest)) continue;
    minus += weight;
    rest++;
  }
  return { plus: size + minus, minus };
}

/** A negative constant has the digits of its size, each negated. */
const overBothSigns =
  (digitsOf: (size: number) => ConstantDigits) =>
  (constant: number): ConstantDigits => {
    const { plus, minus } = digitsOf(Math.abs(constant));
    return constant < 0 ? { plus: minus, minus: plus } : { plus, minus };
  };

export const binaryDigits = overBothSigns((size) => ({ plus: size, minus: 0 }));

/** Classical CSD: no two nonzero digits are neighbours. */
export const canonicDigits = overBothSigns((size) => recode(size, (rest) => rest % 4 === 3));

/** As few nonzero digits as classical CSD, but fewer of them negative. */
export const optimalDigits = overBothSigns((size) => {
  let { plus, minus } = recode(size, (rest) => rest % 8 === 0b111 || rest % 16 === 0b1011);
  for (let weight = 2 ** clog2(size); weight >= 1; weight /= 2) {
    // 4 - 1 becomes 2 + 1.
    if (plus & (4 * weight) && minus & weight && !((plus | minus) & (2 * weight))) {
      plus -= weight;
      minus -= weight;
    }
  }
  return { plus, minus };
});

export function nonzeroDigits({ plus, minus }: ConstantDigits): number {
  return (plus | minus).toString(2).replaceAll('0', '').length;
}

/** Adders in the block `sa_const_digits`. Without a positive digit it negates the sum at the end. */
export function digitAdders(digits: ConstantDigits): number {
  return nonzeroDigits(digits) - (digits.plus === 0 ? 0 : 1);
}

/** Cycles through that block. */
export function digitsLatency(digits: ConstantDigits): number {
  return clog2(nonzeroDigits(digits)) + (digits.plus === 0 ? 1 : 0);
}

/** The sum of `value` shifted to each nonzero digit. */
export function timesDigits(value: bigint, { plus, minus }: ConstantDigits): bigint {
  let sum = 0n;
  for (let place = 0; (plus | minus) >> place; place++) {
    if ((plus >> place) & 1) sum += value << BigInt(place);
    if ((minus >> place) & 1) sum -= value << BigInt(place);
  }
  return sum;
}
