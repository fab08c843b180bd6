import { tabledGain } from './constants.ts';

/** What a loop makes of a reduced vector. */
export interface Digits {
  readonly angle: readonly number[];
  /** The gain that the angle's digits caused. */
  readonly gain: bigint;
  readonly magnitude: readonly number[];
}

/** The digit for `w`, by thresholds at one half and three halves of two earlier values of x. */
function select(w: bigint, xForOne: bigint, xForTwo: bigint, fraction: number): number {
  const cut = BigInt(fraction - 5);
  const folded = (w < 0n ? ~w : w) >> cut;
  const size = folded > (xForTwo + (xForTwo >> 1n)) >> cut ? 2 : folded > (xForOne >> 1n) >> cut ? 1 : 0;
  return w < 0n ? 0 - size : size;
}

/** Mirrors `sa_radix4_vectoring_compare`. Skipping a zero changes no digit. */
export function compareLoop(startX: bigint, startY: bigint, bits: number, fraction: number): Digits {
  let [x, w, xForOne, xForTwo] = [startX, startY, startX, startX];
  const angle: number[] = [];
  for (let step = 0; step <= bits / 2; step++) {
    if (step <= 1) xForOne = x;
    if (step <= 2) xForTwo = x;
    const digit = select(w, xForOne, xForTwo, fraction);
    const growth = step <= bits / 4 ? (BigInt(Math.abs(digit)) * w) >> BigInt(4 * step) : 0n;
    w = 4n * (w - BigInt(digit) * x);
    x += digit < 0 ? -growth : growth;
    angle.push(digit);
  }

  let gain = tabledGain(angle.slice(0, bits / 8 + 1), fraction);
  for (let step = bits / 8 + 1; step <= bits / 4; step++) {
    gain += (BigInt((angle[step] as number) ** 2) * gain) >> BigInt(4 * step + 1);
  }

  let rest = x;
  const magnitude = angle.map(() => {
    const digit = select(rest, gain, gain, fraction);
    rest = 4n * (rest - BigInt(digit) * gain);
    return digit;
  });
  return { angle, gain, magnitude };
}
