import { bcdFixed } from '../../../formats/bcd-fixed.ts';
import { abs } from '../../../math/bits.ts';
import { dropDigits, pow10, roundDigits } from '../../../math/decimal-digits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { atanTable, type DigitTable, gainTable, lnTable } from '../tables.ts';

export type DecimalCordicParameters = ParameterValues<'DIGITS' | 'EXTRA'>;

export interface RotationDigits {
  /** From step 0 on. */
  readonly turns: readonly number[];
  /** From step 1 on. */
  readonly factors: readonly number[];
}

const GUARD = 4;

/** Mirrors sa_decimal_cordic_digits, for an angle in units of the last place. */
export function rotationDigits({ DIGITS, EXTRA }: DecimalCordicParameters): (angle: bigint) => RotationDigits {
  const [atan, gain, ln] = [atanTable(DIGITS), gainTable(DIGITS), lnTable(DIGITS)];
  // Ten times a value, cut to a multiple of 0.02 and given in hundredths.
  const head = (value: bigint): bigint => dropDigits(value, DIGITS + GUARD - 3) & ~1n;

  function takeApart(start: bigint, table: DigitTable, firstStep: number, firstDigit: number): number[] {
    const digits = [firstDigit];
    for (let step = firstStep, residual = start; step < DIGITS + EXTRA; step++) {
      const word = table.at(step, digits.at(-1) as number);
      digits.push(Number(roundDigits(head(residual) + head(word), 2)));
      residual = 10n * (residual + word);
    }
    return digits;
  }

  return (angle) => {
    const tenths = dropDigits(angle, DIGITS - 1);
    const size = tenths < 0n ? ~tenths : tenths;
    const [firstTurn, firstFactor] = size >= 6n ? [10, -3] : size >= 3n ? [5, -1] : [1, 0];
    const turns = takeApart(angle * pow10(GUARD), atan, 0, angle < 0n ? -firstTurn : firstTurn);
    const logGain = turns.reduce((sum, turn, step) => sum + gain.at(step, turn), 0n);
    return { turns, factors: takeApart(10n * logGain, ln, 1, firstFactor) };
  };
}

export function decimalCordicModel(parameters: DecimalCordicParameters): (operands: Bits<'x' | 'y' | 'angle'>) => Bits {
  const format = bcdFixed(parameters.DIGITS);
  const digitsOf = rotationDigits(parameters);
  const one = pow10(parameters.DIGITS);

  return (operands): Bits => {
    const [x0, y0, angle] = [format.raw(operands.x), format.raw(operands.y), format.raw(operands.angle)];
    if (x0 === undefined || y0 === undefined || angle === undefined) return { invalid: 1n };
    if (abs(x0) > one || abs(y0) > one || 10n * angle < -8n * one || 10n * angle >= 8n * one) return { invalid: 1n };
    const { turns, factors } = digitsOf(angle);
    let [x, y] = [x0 * pow10(GUARD), y0 * pow10(GUARD)];
    for (const [step, turn] of turns.entries()) {
      const places = Math.max(step, 1);
      [x, y] = [x - BigInt(turn) * dropDigits(y, places), y + BigInt(turn) * dropDigits(x, places)];
    }
    for (const [index, factor] of factors.entries()) {
      x += BigInt(factor) * dropDigits(x, index + 1);
      y += BigInt(factor) * dropDigits(y, index + 1);
    }
    return { x: format.fromRaw(roundDigits(x, GUARD)), y: format.fromRaw(roundDigits(y, GUARD)) };
  };
}
