import { bitLength, roundShift, signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { compareLoop, type Digits } from './compare-loop.ts';
import { halfTurn, stepAngle } from './constants.ts';
import { tableLoop } from './table-loop.ts';

export type Radix4VectoringParameters = ParameterValues<'N' | 'SELECT' | 'SKIP' | 'MAGNITUDE' | 'GUARD'>;

/** Turns the vector into the right half-plane, normalises it by `shift` places, and runs the loop. */
export function vectoringDigits(
  inX: bigint,
  inY: bigint,
  parameters: Radix4VectoringParameters,
): Digits & { shift: number } {
  const { N, SELECT, GUARD } = parameters;
  const [x, y] = inX < 0n ? [-inX, -inY] : [inX, inY];
  const shift = Math.max(0, N - 1 - bitLength(x | (y < 0n ? ~y : y)));
  const places = BigInt(shift + GUARD + 1);
  return { ...(SELECT ? tableLoop : compareLoop)(x << places, y << places, N, N + GUARD), shift };
}

/** Bit-true model of `sa_radix4_vectoring`. */
export function radix4VectoringModel(parameters: Radix4VectoringParameters): (operands: Bits<'x' | 'y'>) => Bits {
  const { N, MAGNITUDE, GUARD } = parameters;
  const fraction = N + GUARD;
  const angles = Array.from({ length: N / 2 + 2 }, (_, step) =>
    [0, 1, 2, 3].map((size) => stepAngle(step, size, fraction)),
  );
  const angleOf = (digit: number, step: number): bigint =>
    BigInt(Math.sign(digit)) * (angles[step]?.[Math.abs(digit)] as bigint);

  return (operands) => {
    const [x, y] = [signed(operands.x, N), signed(operands.y, N)];
    const digits = vectoringDigits(x, y, parameters);
    const start = x >= 0n ? 0n : y < 0n ? -halfTurn(fraction) : halfTurn(fraction);
    const angle = digits.angle.reduce((sum, digit, step) => sum + angleOf(digit, step), start);
    const length = digits.magnitude.reduce(
      (sum, digit, step) => sum + (BigInt(digit) << BigInt(fraction - 2 * step)),
      0n,
    );
    return {
      angle: roundShift(angle, GUARD + 1),
      magnitude: MAGNITUDE ? roundShift(length, GUARD + 1 + digits.shift) : 0n,
      invalid: BigInt(x === 0n && y === 0n),
    };
  };
}
