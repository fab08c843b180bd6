import { ANGLE_FRACTION, angleSeries } from '../../../math/angles.ts';
import { pow2, roundShift } from '../../../math/bits.ts';

// The twins of the constant functions in the Verilog. Entries are below 2^31, so the model can work on plain numbers.

const FRACTION = 44;
const ONE = pow2(FRACTION);
const TWO_PI = (32n * angleSeries(5n, false) - 8n * angleSeries(239n, false)) >> BigInt(ANGLE_FRACTION - FRACTION);

const times = (first: bigint, second: bigint): bigint => (first * second) >> BigInt(FRACTION);
const rounded = (value: bigint, fraction: number): number => Number(roundShift(value, FRACTION - fraction));
const tabulate = (count: number, entry: (index: number) => number): number[] =>
  Array.from({ length: count }, (_, index) => entry(index));

/** Of `count` / 2^`turnBits` turn. */
function series(count: number, turnBits: number, isCosine: boolean): bigint {
  const radians = (TWO_PI * BigInt(count)) >> BigInt(turnBits);
  const square = times(radians, radians);
  let sum = 0n;
  for (let order = isCosine ? 0n : 1n, term = isCosine ? ONE : radians; term !== 0n; order += 2n) {
    sum += order & 2n ? -term : term;
    term = times(term, square) / ((order + 1n) * (order + 2n));
  }
  return sum;
}

export interface LinearTable {
  /** For each 64th of the octant. */
  readonly slopes: readonly number[];
  /** With 2 guard bits. The last is for the end of the octant. */
  readonly values: readonly number[];
}

export function linearTable(W: number, stepBits: number, isCosine: boolean): LinearTable {
  const indexBits = W - 3 - stepBits;
  const slopes = tabulate(64, (part) => rounded(times(series(2 * part + 1, 10, !isCosine), TWO_PI), stepBits));
  const flattening = (series(31, indexBits + 9, true) + ONE) >> 1n;
  const values = tabulate(2 ** indexBits, (index) => {
    const slope = slopes[index >> (indexBits - 6)] as number;
    const middle = rounded(times(series(64 * index + 31, indexBits + 9, isCosine), flattening), W + 6);
    return Math.min((middle - 21 * slope - 60 + 16) >> 5, 2 ** (W + 1) - 5 - ((26 * slope) >> 4));
  });
  const diagonal = 4 * rounded(series(1, 3, false), W - 1) - 4;
  const first = slopes[0] as number;
  values.push(isCosine ? diagonal - ((26 * first) >> 4) : diagonal + ((5 * first + 20) >> 4));
  return { slopes, values };
}

/** Every angle of the octant and its end, or the vectors that steps from `firstShift` on will turn. */
export function vectorTable(W: number, guard: number, isCosine: boolean, firstShift?: number): number[] {
  const [indexBits, fraction] = [Math.min(8, W - 3), W - 1 + guard];
  const diagonal = series(1, 3, false);
  const toNearest = (rounded(diagonal, W - 1) << guard) - rounded(diagonal, fraction);
  return tabulate(2 ** indexBits + 1, (index) => {
    const value = series(2 * index + (firstShift ? 1 : 0), indexBits + 4, isCosine);
    const gain = firstShift ? (value >> BigInt(2 * firstShift - 1)) / 3n : 0n;
    return Math.min(rounded(value - gain, fraction), 2 ** fraction - 1) + (index === 2 ** indexBits ? toNearest : 0);
  });
}
