import { bitLength, clog2, pow2, roundShift, signed } from '../../../math/bits.ts';
import type { CordicModel, Schedule } from './model.ts';
import { flooredTerm, gainFactors, inverseGain, microRotate, saturate, scale, shiftsOf, stepAngle } from './steps.ts';

export type RotationKind = 'sincos' | 'rotate' | 'raw';

export interface PipelineSchedule extends Schedule {
  readonly angleGuard: number;
  readonly latency: number;
}

export function rotationSchedule(W: number, kind: RotationKind): PipelineSchedule {
  const isScaled = kind === 'rotate';
  const guard = clog2(W) + { raw: 1, sincos: 2, rotate: 3 }[kind];
  const angleGuard = clog2(W) + 3;
  const shifts = shiftsOf('circular', 1, isScaled ? W + 1 : W);
  const factors = isScaled ? gainFactors('circular', shifts, W + 3) : [];
  return {
    guard,
    angleGuard,
    shifts,
    factors,
    angles: shifts.map((shift) => stepAngle('circular', shift, W + angleGuard)),
    unit: inverseGain('circular', shifts, W - 2 + guard),
    latency: 1 + shifts.length + (isScaled ? factors.length + 1 : 0),
  };
}

/** The twin of `sa_directions`: the direction of each step, for what the nearest quarter turn leaves over. */
export function directionsOf(W: number, { angles, angleGuard }: PipelineSchedule, angle: bigint): bigint[] {
  let residual = signed(angle, W - 2) << BigInt(angleGuard);
  return angles.map((step) => {
    const direction = residual < 0n ? -1n : 1n;
    residual -= direction * step;
    return direction;
  });
}

/** Bit-true model of `sa_cordic_rotation`. */
export function rotationModel(W: number, kind: RotationKind): CordicModel {
  const schedule = rotationSchedule(W, kind);
  const { guard, shifts, factors, unit } = schedule;
  const widen = (bits: bigint): bigint => signed(bits, W) << BigInt(kind === 'raw' ? guard - 1 : guard);

  return (operands) => {
    let [x, y] = kind === 'sincos' ? [unit, 0n] : [widen(operands.x), widen(operands.y)];
    for (let quarters = roundShift(operands.z, W - 2); quarters > 0n; quarters--) [x, y] = [~y, x];
    for (const [step, direction] of directionsOf(W, schedule, operands.z).entries()) {
      if (step === shifts.length - 1) [x, y] = [scale(x, factors), scale(y, factors)];
      [x, y] = microRotate('circular', [x, y], step + 1, direction);
    }
    return saturate(roundShift(x, guard), roundShift(y, guard), W);
  };
}

/** `xSteps` is how many of the steps update x. */
export function vectoringSchedule(W: number): Omit<PipelineSchedule, 'unit'> & { readonly xSteps: number } {
  const guard = clog2(W) + 2;
  const xSteps = (W + 5) >> 1;
  const shifts = shiftsOf('circular', 0, W);
  const factors = gainFactors('circular', shifts.slice(0, xSteps), W + 3);
  return {
    guard,
    angleGuard: guard,
    xSteps,
    shifts,
    factors,
    angles: shifts.map((shift) => stepAngle('circular', shift, W + guard)),
    latency: clog2(W) + 1 + Math.max(xSteps + factors.length + 3, W + 2),
  };
}

/** Bit-true model of `sa_cordic_vectoring`. */
export function vectoringModel(W: number): CordicModel {
  const { guard, xSteps, angles, factors } = vectoringSchedule(W);
  const size = (value: bigint): number => bitLength(value < 0n ? ~value : value);

  return (operands) => {
    let [x, y] = [signed(operands.x, W), signed(operands.y, W)];
    if (x === 0n && y === 0n) return { x: 0n, z: 0n };
    const places = W - 1 - Math.max(size(x), size(y));
    [x, y] = [x << BigInt(places + guard), y << BigInt(places + guard)];
    let z = pow2(guard - 1);
    if (x < 0n) [x, y, z] = [~x, ~y, z + pow2(W + guard - 1)];
    for (const [shift, angle] of angles.entries()) {
      const direction = y < 0n ? 1n : -1n;
      [x, y] = microRotate(shift < xSteps ? 'circular' : 'linear', [x, y], shift, direction, flooredTerm);
      z -= direction * angle;
    }
    return { x: roundShift(scale(x, factors), guard + places), z: z >> BigInt(guard) };
  };
}
