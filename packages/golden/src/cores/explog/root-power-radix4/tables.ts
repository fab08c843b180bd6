import { abs, pow2, roundShift } from '../../../math/bits.ts';
import { floorRoot, LOG_GUARD, logRatio } from '../../../math/logs.ts';

/** atanh(g / c) / ln 4 for t = digit * 4^-index: c = 1 and g = t or, scale-free, c = 1 + t^2/2 and g = t + t^3/8. */
export function digitAngle(digit: bigint, index: number, scaleFree: boolean, places: number): bigint {
  if (digit < 0n) return -digitAngle(-digit, index, scaleFree, places);
  const cosine = pow2(6 * index + 3) + (scaleFree ? digit ** 2n * pow2(2 * index + 2) : 0n);
  const sine = digit * pow2(4 * index + 3) + (scaleFree ? digit ** 3n : 0n);
  return logRatio(cosine + sine, cosine - sine, 2, places - 2);
}

/** atanh(0.625) / ln 4. */
export const wideAngle = (places: number): bigint => logRatio(13n, 3n, 2, places - 2);

export interface EntryRow {
  /** The least floor(256 (p - 1)) that takes this row. */
  readonly from: bigint;
  readonly digits: readonly [bigint, bigint];
  /** The thresholds of the later digits, in eighths. */
  readonly low: bigint;
  readonly high: bigint;
}

/** The twin of `sa_root_power_radix4_entry`. */
export function entryRows(): EntryRow[] {
  const pairOf = (k: bigint): [bigint, bigint] => (k < 3n ? [0n, k] : k < 7n ? [1n, k - 4n] : [2n, k - 9n]);
  const stretch = (k: bigint, sense: bigint): bigint => (4n + sense * pairOf(k)[0]) * (16n + sense * pairOf(k)[1]);
  return Array.from({ length: 12 }, (_, index) => {
    const k = BigInt(index);
    const square = ((stretch(k, 1n) * stretch(k - 1n, 1n)) << 18n) / (stretch(k, -1n) * stretch(k - 1n, -1n));
    return {
      from: k === 0n ? 0n : (floorRoot(square) + 1n) / 2n - 256n,
      digits: pairOf(k),
      low: (stretch(k, 1n) + 4n) / 8n,
      high: (3n * stretch(k, 1n) + 4n) / 8n,
    };
  });
}

export interface RomRow {
  /** Digits 1 to 3. */
  readonly digits: readonly bigint[];
  readonly inverseGain: bigint;
}

/** The twin of `sa_root_power_radix4_rom`. */
export function romRows(F: number): RomRow[] {
  const [coarse, fine] = [20, F + LOG_GUARD];
  const secant = (size: bigint, shift: number): bigint =>
    floorRoot(pow2(2 * (fine + shift)) / (pow2(2 * shift) - size * size));
  return Array.from({ length: 512 }, (_, cell) => {
    let left = BigInt(2 * cell + 1) * pow2(coarse - 10) - (cell < 256 ? 0n : wideAngle(coarse));
    let product = cell < 256 ? pow2(fine) : secant(5n, 3);
    const digits = [1, 2, 3].map((index) => {
      const [single, double] = [digitAngle(1n, index, false, coarse), digitAngle(2n, index, false, coarse)];
      const size = 2n * abs(left) > single + double ? 2n : 2n * abs(left) > single ? 1n : 0n;
      const digit = left < 0n ? -size : size;
      left -= digitAngle(digit, index, false, coarse);
      product = (product * secant(size, 2 * index)) >> BigInt(fine);
      return digit;
    });
    return { digits, inverseGain: roundShift(product, LOG_GUARD) };
  });
}
