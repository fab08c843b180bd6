import { Precise } from '../../../math/real.ts';
import type { Bits, Bound, Expectation } from '../../../spec/spec.ts';

export const LONGEST_VECTOR = 1.5;
export const SHORTEST_VECTOR = 2 ** -6;
export const WIDEST_TURN = 1.74;
/** The sum of all the micro-rotations, rounded down. */
const REACH = 1.7432;

export interface Triple {
  readonly x: Precise;
  readonly y: Precise;
  readonly z: Precise;
}

/** Just outside the domain the core may go either way: it raises `invalid`, or it keeps the contract. */
const FLAGGED: Expectation = { flags: ['invalid'], optionalFlags: ['overflow'] };

export function rotationReference({ x, y, z }: Triple, results: Bits): Expectation {
  const isInDomain =
    x
      .pow(2)
      .plus(y.pow(2))
      .lte(LONGEST_VECTOR ** 2) && z.abs().lte(WIDEST_TURN);
  if (z.abs().gt(REACH) || (!isInDomain && results.invalid)) return { flags: ['invalid'] };
  const [cos, sin] = [z.cos(), z.sin()];
  return { values: { x: x.times(cos).minus(y.times(sin)), y: y.times(cos).plus(x.times(sin)) } };
}

export interface VectoringTolerance {
  readonly ulp: number;
  readonly magnitude: Bound;
  /** For a vector of this length. */
  angle(length: number): Bound;
}

export function vectoringReference({ x, y, z }: Triple, results: Bits, tolerance: VectoringTolerance): Expectation {
  const magnitude = Precise.hypot(x, y);
  if (x.lt(0) || (magnitude.gt(LONGEST_VECTOR) && results.invalid)) return FLAGGED;

  // A short vector has no reliable angle, but its length is as good as any.
  const margin = tolerance.magnitude.limit * tolerance.ulp;
  const aboveShortest = magnitude.minus(SHORTEST_VECTOR);
  const mayBeShort = aboveShortest.lt(tolerance.magnitude.limit > 1 ? margin : 0);
  if (aboveShortest.lt(-margin) || (mayBeShort && results.invalid)) return { ...FLAGGED, values: { magnitude } };

  const angle = z.plus(Precise.atan2(y, x));
  const bound = tolerance.angle(magnitude.toNumber());
  const beyondRange = angle.abs().minus(2);
  const isAtEdge = beyondRange.abs().lte(bound.limit * tolerance.ulp);
  if (isAtEdge ? results.overflow : beyondRange.gt(0)) return { flags: ['overflow'], values: { magnitude } };
  return { values: { magnitude, angle }, bounds: { angle: bound } };
}
