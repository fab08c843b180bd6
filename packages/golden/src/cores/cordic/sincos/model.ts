import { ANGLE_FRACTION, atanTurns } from '../../../math/angles.ts';
import { roundShift } from '../../../math/bits.ts';
import type { Bits } from '../../../spec/spec.ts';
import { linearTable, vectorTable } from './tables.ts';

/** Sine and cosine in ulp, for an offset from 0 to 2^(W-3) inclusive. */
type Octant = (offset: number) => readonly [number, number];

function direct(W: number): Octant {
  const [sines, cosines] = [vectorTable(W, 0, false), vectorTable(W, 0, true)];
  return (offset) => [sines[offset] as number, cosines[offset] as number];
}

function linear(W: number): Octant {
  const stepBits = Math.min(5, W - 9);
  const multiple = (slope: number, pair: number): number => (pair === 0 ? ~slope : (pair - 1) * slope);
  const line = (isCosine: boolean): ((offset: number) => number) => {
    const { slopes, values } = linearTable(W, stepBits, isCosine);
    return (offset) => {
      const slope = slopes[(offset >> (W - 9)) & 63] as number;
      const step = ((offset << (5 - stepBits)) & 31) ^ (isCosine ? 31 : 0);
      const product = multiple(slope, step & 3) + 4 * multiple(slope, (step >> 2) & 3) + slope * (step & 16);
      return (((values[offset >> stepBits] as number) + (product >> 4)) >> 2) + 1;
    };
  };
  const [sine, cosine] = [line(false), line(true)];
  return (offset) => [sine(offset), cosine(offset)];
}

function rotated(W: number): Octant {
  const [firstShift, guard, angleGuard, stepBits] = [10, 5, 7, W - 11];
  const sines = vectorTable(W, guard, false, firstShift);
  const cosines = vectorTable(W, guard, true, firstShift);
  const angles = Array.from({ length: W + 2 - firstShift }, (_, step) =>
    Number(roundShift(atanTurns(firstShift + step), ANGLE_FRACTION - W - angleGuard)),
  );
  const shifted = (value: number, shift: number): number => ((value >> (shift - 1)) + 1) >> 1;

  return (offset) => {
    let [x, y] = [cosines[offset >> stepBits] as number, sines[offset >> stepBits] as number];
    let residual = ((offset % 2 ** stepBits) - 2 ** (stepBits - 1)) << angleGuard;
    for (const [step, angle] of angles.entries()) {
      const direction = residual < 0 ? -1 : 1;
      [x, y] = [x - direction * shifted(y, firstShift + step), y + direction * shifted(x, firstShift + step)];
      residual -= direction * angle;
    }
    return [shifted(y, guard), Math.min(shifted(x, guard), 2 ** (W - 1) - 1)];
  };
}

/** Bit-true model of `sa_sincos`. */
export function sincosModel(W: number): (operands: Bits<'angle'>) => Bits {
  const firstOctant = W < 12 ? direct(W) : W < 18 ? linear(W) : rotated(W);
  const span = 2 ** (W - 3);

  return ({ angle }) => {
    const [octant, within] = [Number(angle) >> (W - 3), Number(angle) % span];
    const offset = octant & 1 ? span - within : within;
    const [smaller, larger] = firstOctant(offset);
    const withSign = (isLarger: boolean, isNegative: boolean): bigint => {
      const magnitude = isLarger ? larger : smaller;
      // On an axis the larger magnitude is 1.0, which fits only as a negative number.
      return BigInt(isNegative ? (isLarger && offset === 0 ? ~magnitude : -magnitude) : magnitude);
    };
    const isSwapped = ((octant + 1) & 2) !== 0;
    return { sin: withSign(isSwapped, octant >= 4), cos: withSign(!isSwapped, octant >= 2 && octant < 6) };
  };
}
