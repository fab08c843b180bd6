import { signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type MagnitudeParameters = ParameterValues<'G' | 'CORRECT' | 'SPACING'>;

export const INPUT_BITS = 12;
const STAGES = 5;
/** The inverse gain of five stages, in units of 2^-12. */
const INVERSE_GAIN = 2489;

/** The angle left over at the centre of a ROM cell, in units of 1/128. At this size atan(t) rounds as t does. */
export function leftoverAngle(row: number, column: number): number {
  return Math.min(8, Math.round((8 * (2 * column + 1)) / (2 * row + 1)));
}

/** The datapath on plain integers, all of which stay below 2^31. */
export function magnitudeOf(inX: number, inY: number, { G, CORRECT }: MagnitudeParameters): number {
  let x = Math.abs(inX) << G;
  let y = Math.abs(inY) << G;
  for (let shift = 0; shift < STAGES; shift++) {
    const direction = y < 0 ? -1 : 1;
    const nextX = x + direction * (y >> shift);
    y -= direction * (x >> shift);
    x = nextX;
  }
  if (CORRECT) {
    const residue = y < 0 ? ~y : y;
    x += (residue * leftoverAngle(Math.min(x >> (9 + G), 7), Math.min(residue >> (5 + G), 7))) >> 8;
  }
  return (x * INVERSE_GAIN + (1 << (11 + G))) >> (12 + G);
}

/** Bit-true model of `sa_magnitude`. */
export function magnitudeModel(parameters: MagnitudeParameters): (operands: Bits<'x' | 'y'>) => Bits {
  return ({ x, y }) => ({
    magnitude: BigInt(magnitudeOf(Number(signed(x, INPUT_BITS)), Number(signed(y, INPUT_BITS)), parameters)),
  });
}
