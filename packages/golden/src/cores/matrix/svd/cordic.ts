import { ANGLE_FRACTION, angleSeries } from '../../../math/angles.ts';
import { pow2, roundShift } from '../../../math/bits.ts';
import { listOf } from '../entries.ts';
import { RoundingAdder } from '../rounding-adder.ts';

/** Fraction bits of data and angles, and micro-rotations of a pass. */
export const F = 20;
export const SCALE_SHIFTS = [2, 6, 10, 14, 18];

const QUARTER_PI = 4n * angleSeries(5n, false) - angleSeries(239n, false);
export const STEP_ANGLES = listOf(F, (shift) =>
  Number(roundShift(shift === 0 ? QUARTER_PI : angleSeries(pow2(shift), false), ANGLE_FRACTION - F)),
);

/** The twin of `sa_svd_cordic` with its angle register. */
export class CordicModule {
  readonly adder = new RoundingAdder(F + 3);
  x = 0;
  y = 0;

  load(x: number, y: number): this {
    this.x = x;
    this.y = y;
    return this;
  }

  /** `direction` is 1 for clockwise, or -1. */
  turn(direction: number, shift: number): this {
    const { x, y, adder } = this;
    return this.load(adder.add(x, direction, y, shift), adder.add(y, -direction, x, shift));
  }

  /** atan(y / x), for either sign of x. `normalise` is off only to show what it is good for. */
  arctangent(normalise = true): number {
    let angle = 0;
    for (let shift = 0; shift < F && (this.x !== 0 || this.y !== 0); shift++) {
      const { x, y, adder } = this;
      const direction = x < 0 === y < 0 ? 1 : -1;
      const size = (x ^ (x >> 31)) | (y ^ (y >> 31));
      const lift = !normalise || size >> (F - 1) ? 0 : size >> (F - 3) ? 1 : 3;
      this.turn(direction, shift).load(adder.wrap(this.x << lift), adder.wrap(this.y << lift));
      angle += direction * (STEP_ANGLES[shift] as number);
    }
    return angle;
  }

  rotate(angle: number): this {
    for (let shift = 0, rest = angle; shift < F; shift++) {
      const direction = rest < 0 ? -1 : 1;
      this.turn(direction, shift);
      rest -= direction * (STEP_ANGLES[shift] as number);
    }
    return this;
  }

  /** Removes the gain of two passes. */
  scaled(word: number): number {
    let value = word;
    for (const shift of SCALE_SHIFTS) value = this.adder.add(value, -1, value, shift);
    return value >> 1;
  }
}
