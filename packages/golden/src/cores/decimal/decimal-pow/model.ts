import type { DecimalFloatFormat } from '../../../formats/decimal-float.ts';
import { digitCount, dropDigits } from '../../../math/decimal-digits.ts';
import type { Bits } from '../../../spec/spec.ts';
import { roundAt, type Unrounded, unpack } from '../datapath.ts';
import { constant } from '../tables.ts';
import { type Input, OPERATIONS, ROUNDINGS } from './operations.ts';
import { classify, lastDigitPlace, type Operands, specialResult } from './special-cases.ts';
import { antilogUnit, FIRST_LOG_PLACE, gatherDigits, highestOrder, logUnit, productUnit } from './units.ts';

/** For a result that may be exact: the exponent of its last digit that is not zero, and its preferred exponent. */
function exactPlaces(operands: Operands, digits: number): [last: number, preferred: number] | undefined {
  const { name, x, y, isLogarithm, isWholePower } = operands;
  if (isLogarithm) return name === 'log10' && x.tenfold ? [0, 0] : undefined;
  if (name === 'exp' || !isWholePower || (y.negative && !x.tenfold)) return undefined;
  const size = y.order > 4 ? 9999 : Number(dropDigits(y.significand, digits - y.order));
  const last = (y.negative ? -size : size) * lastDigitPlace(x);
  return [last, y.negative ? last : size * x.exponent];
}

/** Mirrors sa_decimal_pow_finish. */
function finish(format: DecimalFloatFormat, operands: Operands, value: Unrounded, mode: number): Bits {
  const { digits, minExponent, maxExponent } = format;
  const full = value.exponent + digitCount(value.magnitude) - digits;
  const finest = Math.max(full, minExponent);
  const [last, preferred] = exactPlaces(operands, digits) ?? [Number.NEGATIVE_INFINITY, 0];
  const isExact = last >= finest && finest <= maxExponent;
  const place = isExact ? Math.max(finest, Math.min(preferred, maxExponent)) : finest;
  const { bits, overflow } = roundAt(format, value, place, isExact ? 0 : mode);
  return {
    result: bits,
    overflow: BigInt(overflow),
    underflow: BigInt(full < minExponent && !isExact),
    inexact: BigInt(overflow || !isExact),
  };
}

export function decimalPowModel(format: DecimalFloatFormat): (operands: Bits<Input>) => Bits {
  const { digits } = format;
  const [log, antilog] = [logUnit(digits), antilogUnit(digits)];
  const [one, two, ten] = [format.finite(false, 1n, 0), format.finite(false, 2n, 0), format.finite(false, 1n, 1)];
  const baseChanges: Partial<Record<string, bigint>> = {
    log: constant('LN_10_TENTH', digits + 3),
    log2: constant('LOG2_10_TENTH', digits + 3),
  };

  function approximate({ name, x, y, isLogarithm, grows, hasOddSign }: Operands): Unrounded {
    const order = Math.max(-digits - 12, Math.min(y.order, highestOrder(digits)));
    const natural = FIRST_LOG_PLACE - 2 - order;
    const firstPlace = Math.min(natural, 0);
    const size = baseChanges[name] ?? 1000n * y.significand;
    const factor = (isLogarithm ? !grows : y.negative) ? -size : size;
    const product = productUnit(log(x, name === 'exp'), factor, digits + 3, natural - firstPlace);
    if (isLogarithm) return { negative: !grows, ...gatherDigits(product, firstPlace, digits) };
    return { negative: hasOddSign, ...antilog(product, firstPlace, grows) };
  }

  return ({ op, x, y, rounding }) => {
    const name = OPERATIONS[Number(op)];
    if (!name || rounding >= ROUNDINGS.length) return { result: format.nan, invalid: 1n };
    const [base, power] = name.startsWith('exp')
      ? [name === 'exp10' ? ten : two, x]
      : [x, name.startsWith('log') ? one : y];
    const operands = classify(name, unpack(format, base), unpack(format, power));
    return specialResult(format, operands) ?? finish(format, operands, approximate(operands), Number(rounding));
  };
}
