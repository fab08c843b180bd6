import { atMost, type Expectation } from '../../../spec/spec.ts';

/** Doubles are 29 bits finer than the widest result, and even next to an axis they tell 1.0 from its neighbours. */
export function sincosReference(turns: number): Expectation {
  const values = { sin: Math.sin(2 * Math.PI * turns), cos: Math.cos(2 * Math.PI * turns) };
  if (turns === 0) return { values, bounds: { cos: atMost(1) }, patterns: { sin: 0n } };
  if (turns === 0.25) return { values, bounds: { sin: atMost(1) }, patterns: { cos: 0n } };
  // Math.PI is not exact, so the zeros are stated.
  if (turns === 0.5) return { values, patterns: { sin: 0n } };
  return turns === 0.75 ? { values, patterns: { cos: 0n } } : { values };
}
