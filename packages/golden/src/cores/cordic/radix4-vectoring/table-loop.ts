import { signed, unsigned } from '../../../math/bits.ts';
import type { Digits } from './compare-loop.ts';
import { digitBoundary, tabledGain } from './constants.ts';

type CarrySave = readonly [sums: bigint, carries: bigint];

/** Mirrors `sa_radix4_vectoring_carry_save`, row for row: the split between the halves decides later digits. */
function addMultiple(a: CarrySave, b: CarrySave, size: number, subtract: boolean, width: number): CarrySave {
  const compress = ([first, second]: CarrySave, third: bigint): CarrySave => [
    unsigned(first ^ second ^ third, width),
    unsigned((((first & second) | (first & third) | (second & third)) << 1n) | BigInt(subtract), width),
  ];
  const term = (half: bigint, weight: number): bigint => (BigInt(size & weight) * half) ^ -BigInt(subtract);
  const left = compress(a, term(b[0], 1));
  const right = compress([term(b[0], 2), term(b[1], 2)], term(b[1], 1));
  return compress(compress(left, right[0]), right[1]);
}

/** The sum of the top bits of both halves. */
function estimate([sums, carries]: CarrySave, from: number, width: number): bigint {
  return signed((sums >> BigInt(from)) + (carries >> BigInt(from)), width);
}

/** The table's digit for an estimate of x in sixteenths and one of w in eighths. */
export function tableDigit(xEstimate: number, wEstimate: number): number {
  const raised = Math.max(xEstimate, 8);
  const shift = raised >= 32 ? 2 : raised >= 16 ? 1 : 0;
  const quarters = Number(signed(BigInt(wEstimate >> (shift + 1)), 6));
  return [3, 2, 1, 0, -1, -2].find((digit) => quarters >= digitBoundary(raised >> shift, digit)) ?? -3;
}

/** Mirrors `sa_radix4_vectoring_table`. */
export function tableLoop(startX: bigint, startY: bigint, bits: number, fraction: number): Digits {
  const width = fraction + 5;
  const low = fraction - 3;
  const select = (x: CarrySave, w: CarrySave): number =>
    tableDigit(Number(estimate(x, fraction - 4, 7)), Number(estimate(w, low, 8)));
  const residual = (w: CarrySave, x: CarrySave, digit: number): CarrySave => {
    const [sums, carries] = addMultiple(w, x, Math.abs(digit), digit >= 0, width);
    return [unsigned(4n * sums, width), unsigned(4n * carries, width)];
  };

  let x: CarrySave = [startX, 0n];
  let w: CarrySave = [unsigned(startY, width), 0n];
  const angle: number[] = [];
  for (let step = 0; step <= bits / 2 + 1; step++) {
    const digit = step === 0 ? (startY < 0n ? -1 : 1) : select(x, w);
    const signedHalf = (estimate(w, low, 8) << BigInt(low)) | unsigned(w[0], low);
    const shifted: CarrySave = [signedHalf >> BigInt(4 * step), unsigned(w[1], low) >> BigInt(4 * step)];
    w = residual(w, x, digit);
    if (step <= bits / 4 + 1) x = addMultiple(x, shifted, Math.abs(digit), digit < 0, width);
    angle.push(digit);
  }

  let gain = tabledGain(angle.slice(0, bits / 8 + 1), fraction);
  for (let step = bits / 8 + 1; step <= bits / 4 + 1; step++) {
    const eightTerms = gain >> BigInt(4 * step - 2);
    const bySize = [0n, eightTerms >> 3n, eightTerms >> 1n, eightTerms + (eightTerms >> 3n)];
    gain += bySize[Math.abs(angle[step] as number)] as bigint;
  }

  w = x;
  const magnitude = angle.map(() => {
    const digit = select([gain, 0n], w);
    w = residual(w, [gain, 0n], digit);
    return digit;
  });
  return { angle, gain, magnitude };
}
