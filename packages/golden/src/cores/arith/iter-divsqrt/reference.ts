import type { Expectation } from '../../../spec/spec.ts';

/** Doubles are 36 bits finer than the widest result. */
export function quotientReference(port: string, a: number, b: number, largestDivisor: number): Expectation {
  return a >= 1 && b >= 1 && b <= largestDivisor ? { values: { [port]: a / b } } : { flags: ['invalid'] };
}

export function rootReference(port: string, x: number, isInverse: boolean): Expectation {
  return x >= 1 ? { values: { [port]: isInverse ? 1 / Math.sqrt(x) : Math.sqrt(x) } } : { flags: ['invalid'] };
}
