import type { Expectation } from '../../../spec/spec.ts';

/** The length test of the compact core is coarse: vectors up to this much above the limit may be flagged too. */
export const FLAG_MARGIN = 1.02;

/** Vectors no longer than `shortest` are outside the domain. Doubles are 29 bits finer than the widest angle. */
export function atan2Reference(x: number, y: number, shortest: number): Expectation {
  const squaredLength = x * x + y * y;
  if (squaredLength <= shortest * shortest) return { flags: ['invalid'] };
  const values = { angle: Math.atan2(y, x) / (2 * Math.PI) };
  return squaredLength < (shortest * FLAG_MARGIN) ** 2 ? { values, optionalFlags: ['invalid'] } : { values };
}
