import { ANGLE_FRACTION, atanTurns } from '../../../math/angles.ts';
import { roundShift, signed, unsigned } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type Atan2Parameters = ParameterValues<
  'W' | 'COMPACT' | 'GROUP' | 'FIRST' | 'SPACING' | 'SPARE' | 'G' | 'FX' | 'FY' | 'KX'
>;

export interface AngleTable {
  /** The first of its decisions. Decision 0 is the quarter turn. */
  readonly from: number;
  /** Indexed by the decisions, first one lowest, with a set bit for a negative y. */
  readonly entries: readonly number[];
}

/** The grouped angles in units of 2^-(W+G) turn, without the rounding offset. */
export function angleTables({ W, G, FIRST, GROUP }: Atan2Parameters): AngleTable[] {
  const tables: AngleTable[] = [];
  for (let from = 0; from <= W; from += from === 0 ? FIRST : GROUP) {
    const count = Math.min(from === 0 ? FIRST : GROUP, W + 1 - from);
    const angles = Array.from({ length: count }, (_, offset) => atanTurns(from + offset - 1));
    const entries = Array.from({ length: 2 ** count }, (_, signs) => {
      const sum = angles.reduce((total, angle, offset) => ((signs >> offset) & 1 ? total - angle : total + angle), 0n);
      return Number(roundShift(sum, ANGLE_FRACTION - W - G));
    });
    tables.push({ from, entries });
  }
  return tables;
}

/** Bit-true model of `sa_atan2`. Its values are integers below 2^53, which doubles hold exactly and far faster. */
export function atan2Model(parameters: Atan2Parameters): (operands: Bits<'x' | 'y'>) => Bits {
  const { W, COMPACT, G, FX, FY, KX } = parameters;
  const tables = angleTables(parameters);
  const xToY = Array.from({ length: W }, (_, shift) => 2 ** (FY - FX - shift));
  const yToX = Array.from({ length: W }, (_, shift) => 2 ** (FX - FY - shift));
  const [xOne, yOne, guardUnit] = [2 ** FX, 2 ** FY, 2 ** G];
  const lengthTap = COMPACT && FY < 7 ? W - 8 + FY : W - 2;
  const shortest = (COMPACT ? 53 * 2 ** (W - 8) : 1) * xOne;

  return (operands) => {
    const [inX, inY] = [Number(signed(operands.x, W)), Number(signed(operands.y, W))];
    let negatives = inY < 0 ? 1 : 0;
    let x = Math.abs(inY) * xOne;
    let y = (inY < 0 ? inX : -inX) * yOne;
    let length = 0;
    for (let shift = 0; shift < W; shift++) {
      if (shift === lengthTap) length = x;
      const isNegative = y < 0 ? 1 : 0;
      const direction = 1 - 2 * isNegative;
      negatives |= isNegative << (shift + 1);
      const nextY = y - direction * Math.floor(x * (xToY[shift] as number));
      if (shift < KX) x += direction * Math.floor(y * (yToX[shift] as number));
      y = nextY;
    }
    let sum = guardUnit / 2;
    for (const { from, entries } of tables) sum += entries[(negatives >> from) & (entries.length - 1)] as number;
    return { angle: unsigned(BigInt(Math.floor(sum / guardUnit)), W), invalid: length < shortest ? 1n : 0n };
  };
}
