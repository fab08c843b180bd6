import { divideToNearest } from '../math/bits.ts';
import { outOfRange, parseDecimalText, toFraction } from './decimal-text.ts';

/** Rounds text to the nearest integer. Throws a `UsageError` unless that is from `min` to `max`. */
export function parseInteger(text: string, min: bigint, max: bigint): bigint {
  const value = divideToNearest(...toFraction(parseDecimalText(text)));
  if (value < min || value > max) throw outOfRange(text, `${min} to ${max}`);
  return value;
}
