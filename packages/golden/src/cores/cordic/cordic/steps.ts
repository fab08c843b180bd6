import { ANGLE_FRACTION, angleSeries, atanTurns } from '../../../math/angles.ts';
import { pow2, roundShift } from '../../../math/bits.ts';

export type System = 'circular' | 'linear' | 'hyperbolic';

/** 1 + sign * 2^-shift: one shift and one addition. */
export interface Factor {
  readonly shift: number;
  readonly sign: bigint;
}

const ONE = pow2(ANGLE_FRACTION);

/** The shifts from `first` to `last`, with the repeats that the hyperbolic system needs. */
export function shiftsOf(system: System, first: number, last: number): number[] {
  const shifts = Array.from({ length: last + 1 - first }, (_, index) => first + index);
  return shifts.flatMap((shift) => (system === 'hyperbolic' && [4, 13].includes(shift) ? [shift, shift] : [shift]));
}

/** A step's angle on a z path of `bits` bits: 2^bits is one turn if circular, and 4 otherwise. */
export function stepAngle(system: System, shift: number, bits: number): bigint {
  if (system === 'circular') return roundShift(atanTurns(shift), ANGLE_FRACTION - bits);
  const angle = system === 'linear' ? ONE >> BigInt(shift) : angleSeries(pow2(shift), true);
  return roundShift(angle, ANGLE_FRACTION + 2 - bits);
}

/** Factors whose product undoes the gain of these steps, to about 2^-finest. The twin of sa_cordic_gain.vh. */
export function gainFactors(system: System, shifts: readonly number[], finest: number): Factor[] {
  const m = { circular: 1n, linear: 0n, hyperbolic: -1n }[system];
  let square = shifts.reduce((product, shift) => product + m * (product >> BigInt(2 * shift)), ONE);
  const factors: Factor[] = [];
  for (let shift = 1; shift <= finest; shift++) {
    const slack = (3n * ONE) >> BigInt(shift + 1);
    if (square <= ONE + slack && square >= ONE - slack) continue;
    const sign = square > ONE ? -1n : 1n;
    factors.push({ shift, sign });
    square += sign * (square >> BigInt(shift));
    square += sign * (square >> BigInt(shift));
  }
  return factors;
}

/** 1/K, rounded to `fraction` bits. */
export function inverseGain(system: System, shifts: readonly number[], fraction: number): bigint {
  const factors = gainFactors(system, shifts, 60);
  const product = factors.reduce((value, { shift, sign }) => value + sign * (value >> BigInt(shift)), ONE);
  return roundShift(product, ANGLE_FRACTION - fraction);
}

/** A shift whose first dropped bit goes to the adder's carry input. At shift 0 the lowest bit stands in for it. */
export function roundedTerm(value: bigint, shift: number): bigint {
  return shift === 0 ? value + (value & 1n) : roundShift(value, shift);
}

export function scale(value: bigint, factors: readonly Factor[]): bigint {
  return factors.reduce((product, { shift, sign }) => product + sign * roundedTerm(product, shift), value);
}

/** One micro-rotation of (x, y), anticlockwise for a direction of 1 and clockwise for -1. */
export function microRotate(
  system: System,
  [x, y]: readonly [bigint, bigint],
  shift: number,
  direction: bigint,
  term: (value: bigint, shift: number) => bigint = roundedTerm,
): [bigint, bigint] {
  const across = system === 'linear' ? 0n : direction * term(y, shift);
  return [system === 'circular' ? x - across : x + across, y + direction * term(x, shift)];
}

export const flooredTerm = (value: bigint, shift: number): bigint => value >> BigInt(shift);

/** The twin of `sa_cordic_saturate`. */
export function saturate(x: bigint, y: bigint, width: number): { x: bigint; y: bigint; overflow: bigint } {
  const half = pow2(width - 1);
  const limit = (value: bigint): bigint => (value < -half ? -half : value >= half ? half - 1n : value);
  return { x: limit(x), y: limit(y), overflow: limit(x) === x && limit(y) === y ? 0n : 1n };
}
