import type { Bits, Expectation } from '../../../spec/spec.ts';

// Doubles are 20 bits finer than the widest result.

const total = (terms: readonly number[]): number => terms.reduce((sum, term) => sum + term, 0);
const POWERS = Array.from({ length: 60 }, (_, index) => 2 ** -(index + 1));

/** The largest hyperbolic angle that CORDIC can reach, 1.11817. */
export const HYPERBOLIC_REACH = total([...POWERS, 2 ** -4, 2 ** -13, 2 ** -40].map(Math.atanh));

/** The gain of circular steps with the shifts 1 to `last`, about 1.16444. */
export function rawGain(last: number): number {
  return POWERS.slice(0, last).reduce((product, power) => product * Math.hypot(1, power), 1);
}

export function rotated(x: number, y: number, turns: number): { x: number; y: number } {
  const [cos, sin] = [Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
  return { x: x * cos - y * sin, y: y * cos + x * sin };
}

export function polarReference(x: number, y: number): Expectation {
  if (x === 0 && y === 0) return { patterns: { radius: 0n, angle: 0n } };
  return { values: { radius: Math.hypot(x, y), angle: Math.atan2(y, x) / (2 * Math.PI) } };
}

/** Within half an ulp of the reach the flag may go either way, but a result without it must be right. */
export function hyperbolicReference(
  angle: number,
  values: Record<string, number>,
  ulp: number,
  results: Bits,
): Expectation {
  const excess = Math.abs(angle) - HYPERBOLIC_REACH;
  if (excess <= -ulp / 2) return { values };
  return excess < ulp / 2 && !results.invalid ? { values } : { flags: ['invalid'] };
}

/** For signed results from -2 up to 2. Less than one ulp outside that range, the flag may go either way. */
export function saturatingReference(values: Record<string, number>, width: number, results: Bits): Expectation {
  const half = 2 ** (width - 1);
  const patterns: Record<string, bigint> = {};
  let mayOverflow = false;
  for (const [name, value] of Object.entries(values)) {
    const raw = (value * half) / 2;
    const excess = Math.max(raw - (half - 1), -half - raw);
    mayOverflow ||= excess > 0;
    if (excess >= 1) patterns[name] = BigInt(value < 0 ? half : half - 1);
  }
  const overflows = Object.keys(patterns).length > 0 || (mayOverflow && results.overflow === 1n);
  return overflows ? { flags: ['overflow'], patterns } : { values };
}
