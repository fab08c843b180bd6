import type { DecimalFloatFormat } from '../../../formats/decimal-float.ts';
import type { Bits } from '../../../spec/spec.ts';
import type { Unpacked } from '../datapath.ts';
import type { OperationName } from './operations.ts';

/** The exponent of the last digit that is not zero. */
export function lastDigitPlace({ significand, order }: Unpacked): number {
  return order - `${significand}`.replace(/0+$/, '').length;
}

export interface Operands {
  readonly name: OperationName;
  readonly x: Unpacked;
  readonly y: Unpacked;
  readonly isLogarithm: boolean;
  readonly isWholePower: boolean;
  /** |x|^y is above 1. */
  readonly grows: boolean;
  /** The power is negative. */
  readonly hasOddSign: boolean;
}

export function classify(name: OperationName, x: Unpacked, y: Unpacked): Operands {
  const isWholePower = y.kind === 'finite' && (y.zero || lastDigitPlace(y) >= 0);
  const isOdd = isWholePower && lastDigitPlace(y) === 0 && /[13579]0*$/.test(`${y.significand}`);
  return {
    name,
    x,
    y,
    isWholePower,
    isLogarithm: name.startsWith('log'),
    grows: (x.infinite || (!x.zero && x.order > 0)) !== y.negative,
    hasOddSign: x.negative && isOdd && name !== 'powr',
  };
}

function isOutside({ name, x, y, isLogarithm, isWholePower }: Operands, isUnit: boolean): boolean {
  const belowZero = x.negative && !x.zero && !x.nan;
  if (isLogarithm) return belowZero;
  if (name === 'pown') return !isWholePower;
  if (name === 'powr') return belowZero || ((x.zero || x.infinite) && y.zero) || (isUnit && y.infinite);
  return belowZero && !x.infinite && y.kind === 'finite' && !isWholePower;
}

/** Mirrors the special cases of sa_decimal_pow_operands. Undefined where the units have work to do. */
export function specialResult(format: DecimalFloatFormat, operands: Operands): Bits | undefined {
  const { name, x, y, isLogarithm, isWholePower, grows, hasOddSign } = operands;
  const isUnit = x.tenfold && x.order === 1;
  const signalling = [x, y].find(({ kind }) => kind === 'signalling');
  if (signalling) return { result: format.join({ ...signalling, kind: 'quiet' }), invalid: 1n };
  if (isOutside(operands, isUnit)) return { result: format.nan, invalid: 1n };

  const nan = [x, y].find((operand) => operand.nan);
  const givesOne = y.zero || (isUnit && (y.infinite || (!x.negative && !isWholePower)));
  if (givesOne && !(name === 'powr' && nan)) return { result: format.finite(false, 1n, 0) };
  if (nan) return { result: format.join(nan) };
  if (isLogarithm && isUnit) return { result: format.finite(false, 0n, 0) };
  if (!x.zero && !x.infinite && !y.infinite) return undefined;
  if (isLogarithm) return { result: format.infinity(x.zero), divide_by_zero: BigInt(x.zero) };
  return {
    result: grows ? format.infinity(hasOddSign) : format.finite(hasOddSign, 0n, 0),
    divide_by_zero: BigInt(x.zero && y.negative && !y.infinite),
  };
}
