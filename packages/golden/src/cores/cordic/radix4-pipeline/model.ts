import { ANGLE_FRACTION, angleSeries } from '../../../math/angles.ts';
import { abs, pow2, roundShift, signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { type Arithmetic, binaryArithmetic, type Digits, signedDigitArithmetic } from './arithmetic.ts';
import { scalingRom, tangentShift } from './scaling.ts';

export type Radix4PipelineParameters = ParameterValues<'N' | 'REDUNDANT' | 'GUARD'>;
export type Radix4PipelineWire = 'x' | 'y' | 'z' | 'system';
/** Circular, linear or hyperbolic. */
export type Curvature = 1 | 0 | -1;

const PI = 16n * angleSeries(5n, false) - 4n * angleSeries(239n, false);

function arithmeticOf({ N, REDUNDANT, GUARD }: Radix4PipelineParameters): Arithmetic {
  return (REDUNDANT ? signedDigitArithmetic : binaryArithmetic)(N - 2 + GUARD);
}

/** The z path: the digits for an angle that has its guard bits and is past the range stage. */
export function digitRecoder(parameters: Radix4PipelineParameters, curvature: Curvature): (z: bigint) => number[] {
  const { N, GUARD } = parameters;
  const fraction = N - 2 + GUARD;
  const arithmetic = arithmeticOf(parameters);
  const steps = Array.from({ length: N / 2 + 1 }, (_, rotation) => {
    const shift = tangentShift(rotation);
    const angle = curvature ? angleSeries(pow2(shift), curvature < 0) : pow2(ANGLE_FRACTION - shift);
    return { angle: roundShift(angle, ANGLE_FRACTION - fraction), windowStart: BigInt(fraction - shift - 3) };
  });

  return (start) => {
    let z: Digits = { plus: start, minus: 0n };
    return steps.map(({ angle, windowStart }) => {
      const digit = arithmetic.select(Number(signed((z.plus >> windowStart) - (z.minus >> windowStart), 6)));
      z = arithmetic.addToAngle(z, BigInt(-digit) * angle);
      return digit;
    });
  };
}

/** Bit-true model of `sa_radix4_pipeline`. */
export function radix4PipelineModel(
  parameters: Radix4PipelineParameters,
): (operands: Bits<Radix4PipelineWire>) => Bits {
  const { N, GUARD } = parameters;
  const { enter, add } = arithmeticOf(parameters);
  const [one, guard, doubles] = [pow2(N - 2), BigInt(GUARD), N / 4];
  const quarterTurn = roundShift(PI >> 1n, ANGLE_FRACTION - (N - 2 + GUARD));
  const system = (curvature: Curvature, reach: bigint) => ({
    curvature,
    reach,
    recode: digitRecoder(parameters, curvature),
  });
  const linear = system(0, (13n * one) / 8n);
  const systems = [system(1, roundShift(PI, ANGLE_FRACTION - (N - 2))), linear, system(-1, (7n * one) / 4n)];
  const idleWord = new Array<number>(N / 2 - 1).fill(0);

  return (operands) => {
    const { curvature, reach, recode } = systems[Number(operands.system)] ?? linear;
    const [inX, inY, z] = [signed(operands.x, N), signed(operands.y, N), signed(operands.z, N + 1)];
    const isInvalid = operands.system === 3n || abs(z) > reach || abs(inX) > one || abs(inY) > one;

    const quarters = curvature !== 1 ? 0n : 2n * z >= 3n * one ? 1n : 2n * z < -3n * one ? -1n : 0n;
    let x = enter(signed(quarters ? -quarters * inY : inX, N) << guard);
    let y = enter(signed(quarters ? quarters * inX : inY, N) << guard);
    let address = curvature < 0 ? 1 << doubles : 0;

    for (const [rotation, digit] of recode((z << guard) - quarters * quarterTurn).entries()) {
      const [shift, size, sign] = [tangentShift(rotation), Math.abs(digit), Math.sign(digit)];
      const [oldX, oldY] = [x, y];
      x = add(oldX, oldY, shift + 1 - size, -curvature * sign);
      y = add(oldY, oldX, shift + 1 - size, sign);
      if (rotation >= doubles) continue;
      x = add(x, oldX, 2 * shift, curvature * (1 - size));
      y = add(y, oldY, 2 * shift, curvature * (1 - size));
      address |= (size & 1) << rotation;
    }
    for (const factor of curvature ? (scalingRom(N)[address] as readonly number[]) : idleWord) {
      x = add(x, x, Math.abs(factor), Math.sign(factor));
      y = add(y, y, Math.abs(factor), Math.sign(factor));
    }
    const leave = ({ plus, minus }: Digits): bigint => roundShift(plus - minus, GUARD);
    return { x: leave(x), y: leave(y), invalid: BigInt(isInvalid) };
  };
}
