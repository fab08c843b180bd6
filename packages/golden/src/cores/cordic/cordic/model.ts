import { pow2, roundShift, signed } from '../../../math/bits.ts';
import type { Bits, Cycles } from '../../../spec/spec.ts';
import {
  type Factor,
  gainFactors,
  inverseGain,
  microRotate,
  roundedTerm,
  type System,
  saturate,
  scale,
  shiftsOf,
  stepAngle,
} from './steps.ts';

export type CordicWire = 'op' | 'x' | 'y' | 'z';
export type CordicModel = (operands: Bits<CordicWire>) => Bits;

interface Recipe {
  readonly system: System;
  readonly vectoring?: boolean;
  /** The gain is removed after the micro-rotations. */
  readonly scaled?: boolean;
  readonly saturating?: boolean;
}

/** In the order of their codes. */
export const RECIPES = {
  sincos: { system: 'circular' },
  rotate: { system: 'circular', scaled: true, saturating: true },
  polar: { system: 'circular', vectoring: true, scaled: true },
  sinhcosh: { system: 'hyperbolic' },
  atanh: { system: 'hyperbolic', vectoring: true, scaled: true },
  multiply: { system: 'linear', saturating: true },
  divide: { system: 'linear', vectoring: true },
  exp: { system: 'hyperbolic' },
  ln: { system: 'hyperbolic', vectoring: true },
  sqrt: { system: 'hyperbolic', vectoring: true, scaled: true },
} as const satisfies Record<string, Recipe>;

export type OperationName = keyof typeof RECIPES;
export const OPERATION_NAMES = Object.keys(RECIPES) as OperationName[];

export interface Schedule {
  readonly guard: number;
  readonly shifts: readonly number[];
  readonly angles: readonly bigint[];
  readonly factors: readonly Factor[];
  /** 1/K on the x/y path. */
  readonly unit: bigint;
}

export function iterativeSchedule(W: number, system: System): Schedule {
  const guard = W > 16 ? 8 : 7;
  const shifts = system === 'hyperbolic' ? shiftsOf(system, 1, W + 2) : shiftsOf(system, 0, W + 1);
  return {
    guard,
    shifts,
    angles: shifts.map((shift) => stepAngle(system, shift, W + guard)),
    factors: gainFactors(system, shifts, W + 3),
    unit: inverseGain(system, shifts, W - 2 + guard),
  };
}

/** Cycles from one operand to the next. A vector takes one more for each doubling, and one more to undo it. */
export function iterativeCycles(W: number, name: OperationName): Cycles {
  const { system, vectoring, scaled }: Recipe = RECIPES[name];
  const { shifts, factors } = iterativeSchedule(W, system);
  const min = 1 + (vectoring ? 1 : 0) + shifts.length + (scaled ? factors.length : 0);
  const doublings = !vectoring ? 0 : name === 'ln' || name === 'sqrt' ? 2 : W - 1;
  return { min, max: min + doublings * (scaled ? 2 : 1) };
}

/** The twin of `sa_cordic_start`. */
function start(
  W: number,
  name: OperationName,
  { guard, unit }: Schedule,
  operands: Bits<CordicWire>,
): Bits<'x' | 'y' | 'z'> {
  const { system, vectoring }: Recipe = RECIPES[name];
  const widen = (value: bigint): bigint => value << BigInt(guard);
  const z = vectoring ? pow2(guard - 1) : widen(signed(operands.z, W));
  if (name === 'ln' || name === 'sqrt') {
    return { x: widen(operands.x + pow2(W - 4)), y: widen(operands.x - pow2(W - 4)), z };
  }
  if (name === 'sinhcosh' || name === 'exp') return { x: unit, y: name === 'exp' ? unit : 0n, z };
  const x = name === 'sincos' ? unit : widen(signed(operands.x, W));
  const y = name === 'sincos' || name === 'multiply' ? 0n : widen(signed(operands.y, W));
  const isTurned = vectoring ? x < 0n : system === 'circular' && signed(z, W + guard - 1) !== z;
  if (!isTurned) return { x, y, z };
  return { x: ~x, y: ~y, z: system === 'circular' ? signed(z + pow2(W + guard - 1), W + guard) : z };
}

/** Bit-true model of `sa_cordic_iterative`. No operand takes x or y beyond their registers. */
export function iterativeModel(W: number): CordicModel {
  const schedules: Record<System, Schedule> = {
    circular: iterativeSchedule(W, 'circular'),
    linear: iterativeSchedule(W, 'linear'),
    hyperbolic: iterativeSchedule(W, 'hyperbolic'),
  };

  return (operands) => {
    const known = OPERATION_NAMES[Number(operands.op)];
    const name = known ?? 'sincos';
    const { system, vectoring, scaled, saturating }: Recipe = RECIPES[name];
    const { guard, shifts, angles, factors } = schedules[system];
    let { x, y, z } = start(W, name, schedules[system], operands);

    const one = pow2(W - 2 + guard);
    const isShort = (): boolean => vectoring === true && x < one && y < one && y >= -one;
    let doublings = 0;
    for (; isShort() && doublings < W - 1; doublings++) [x, y] = [x + roundedTerm(x, 0), y + roundedTerm(y, 0)];
    const isZero = isShort();

    let ups = 0;
    for (const [step, shift] of shifts.entries()) {
      const direction = (vectoring ? y < 0n : z >= 0n) ? 1n : -1n;
      if (direction > 0n) ups++;
      [x, y] = microRotate(system, [x, y], shift, direction);
      if (!isZero) z -= direction * (angles[step] as bigint);
    }
    if (scaled) {
      const all = [...factors, ...new Array<Factor>(doublings).fill({ shift: 1, sign: -1n })];
      [x, y] = [scale(x, all), scale(y, all)];
    }

    [x, y] = [roundShift(x, guard), roundShift(y, guard)];
    const diverged = (system === 'hyperbolic' || name === 'divide') && ups % shifts.length === 0;
    return {
      ...(saturating ? saturate(x, y, W) : { x, y }),
      z: z >> BigInt(guard),
      invalid: !known || diverged ? 1n : 0n,
    };
  };
}
