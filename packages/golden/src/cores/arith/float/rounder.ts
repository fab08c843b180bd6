import { bitLength, pow2 } from '../../../math/bits.ts';
import type { Bits } from '../../../spec/spec.ts';
import type { FloatParameters, Rounding } from './operations.ts';

/** `bits * 2^place`. A unit that dropped ones has set the lowest bit, at least two places below the guard bit. */
export interface Unrounded {
  readonly negative: boolean;
  readonly bits: bigint;
  readonly place: number;
}

/** Shifts right, and keeps in the lowest bit whether a one fell off. */
export function shiftSticky(bits: bigint, places: number): bigint {
  if (places <= 0) return bits << BigInt(-places);
  const kept = bits >> BigInt(places);
  return kept << BigInt(places) === bits ? kept : kept | 1n;
}

const isAway = (rounding: Rounding, negative: boolean): boolean => rounding === (negative ? 'down' : 'up');

/** The magnitude in units of `2^unit`, by its guard and sticky bits. */
export function roundAt(value: Unrounded, unit: number, rounding: Rounding): { units: bigint; inexact: boolean } {
  const word = shiftSticky(value.bits, unit - 2 - value.place);
  const [units, guard, sticky] = [word >> 2n, (word & 2n) !== 0n, (word & 1n) !== 0n];
  const inexact = guard || sticky;
  const up =
    rounding === 'ties-even' ? guard && (sticky || (units & 1n) !== 0n) : inexact && isAway(rounding, value.negative);
  return { units: up ? units + 1n : units, inexact };
}

/** Model of `sa_float_denormalise` and `sa_float_round`, for a value that is not zero. */
export function pack({ E, M, SUBNORMALS, TINY_AFTER }: FloatParameters, value: Unrounded, rounding: Rounding): Bits {
  const sign = value.negative ? pow2(E + M) : 0n;
  const leastUnit = 2 - 2 ** (E - 1) - M;
  const fullUnit = value.place + bitLength(value.bits) - 1 - M;
  if (fullUnit < leastUnit && !SUBNORMALS) return { result: sign, underflow: 1n, inexact: 1n };

  const unit = Math.max(fullUnit, leastUnit);
  const { units, inexact } = roundAt(value, unit, rounding);
  const magnitude = (BigInt(unit - leastUnit) << BigInt(M)) + units;
  const infinity = (pow2(E) - 1n) << BigInt(M);
  if (magnitude >= infinity) {
    const isInfinite = rounding === 'ties-even' || isAway(rounding, value.negative);
    return { result: sign | (isInfinite ? infinity : infinity - 1n), overflow: 1n, inexact: 1n };
  }
  const escapes = TINY_AFTER && fullUnit === leastUnit - 1 && roundAt(value, fullUnit, rounding).units === pow2(M + 1);
  return {
    result: sign | magnitude,
    underflow: BigInt(inexact && fullUnit < leastUnit && !escapes),
    inexact: BigInt(inexact),
  };
}
