import type { Expectation } from '../../../spec/spec.ts';

/** Doubles are 19 bits finer than the widest result. */
export function polarReference(x: number, y: number): Expectation {
  if (x === 0 && y === 0) return { flags: ['invalid'], patterns: { magnitude: 0n } };
  return { values: { angle: Math.atan2(y, x), magnitude: Math.hypot(x, y) } };
}
