import type { Expectation } from '../../../spec/spec.ts';

/** Every pair is in the domain, and every length fits the result. */
export function magnitudeReference(x: number, y: number): Expectation {
  return { values: { magnitude: Math.hypot(x, y) } };
}
