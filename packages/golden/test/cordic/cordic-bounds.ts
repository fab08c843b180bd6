// Worst-case errors of the cordic core in ulp: final rounding + unresolved angle + table errors + errors of the shifts.
// Sampling cannot find these cases, so the tests add them up. A "unit" is the lowest guard bit.
import { iterativeSchedule } from '../../src/cores/cordic/cordic/model.ts';
import { directionsOf, rotationSchedule, vectoringSchedule } from '../../src/cores/cordic/cordic/pipeline-model.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const product = (values) => values.reduce((total, value) => total * value, 1);
const TRUE_ANGLE = { circular: Math.atan, linear: (power) => power, hyperbolic: Math.atanh };
const M = { circular: 1, linear: 0, hyperbolic: -1 };

export const gainOf = (system, shifts) => product(shifts.map((shift) => Math.sqrt(1 + M[system] * 4 ** -shift)));
const trueAngles = (system, shifts) => shifts.map((shift) => TRUE_ANGLE[system](2 ** -shift));
/** The most that the steps leave of an angle within `reach`. */
const unresolved = (angles, reach) => angles.reduce((left, angle) => Math.max(angle, left - angle), reach);
const stored = (system, angles, bits) =>
  angles.map((angle) => (Number(angle) / 2 ** bits) * (system === 'circular' ? 2 * Math.PI : 4));
const tableError = (system, { shifts, angles }, bits) =>
  sum(trueAngles(system, shifts).map((angle, step) => Math.abs(angle - stored(system, angles, bits)[step])));

/** Units of error in a component, from `each` in both components at every step and `first` ahead of them. */
function drift(system, shifts, first, each) {
  const growth = (rest) =>
    system === 'circular'
      ? Math.min(Math.SQRT2, 1 + sum(trueAngles(system, rest))) * gainOf(system, rest)
      : product(rest.map((shift) => 1 + 2 ** -shift));
  return first * growth(shifts) + sum(shifts.map((shift, step) => each(shift) * growth(shifts.slice(step + 1))));
}

/** Error in ulp after removing `gain` from a value of `size` ulp that came with `units` of error. */
function afterScaling({ factors, guard }, gain, size, units) {
  const values = factors.map(({ shift, sign }) => 1 + Number(sign) * 2 ** -shift);
  const own = sum(values.map((_, index) => product(values.slice(index + 1)) / 2));
  return (units * product(values) + own) / 2 ** guard + size * Math.abs(gain * product(values) - 1);
}

/** Vectoring: how far the errors of the shifts can turn a vector that starts at least `length` units long. */
function turnedByShifts(system, shifts, length, each) {
  const angles = trueAngles(system, shifts);
  return sum(
    shifts.map((shift, step) => {
      const left = unresolved(angles.slice(0, step + 1), sum(angles));
      const lever = system === 'circular' ? Math.min(Math.SQRT2, 1 + left) : Math.exp(left);
      return (each(shift) * lever) / (length * gainOf(system, shifts.slice(0, step + 1)));
    }),
  );
}

const rounded = (shift) => (shift === 0 ? 1 : 0.5);

export function iterativeBounds(W) {
  const one = 2 ** (W - 2);
  const [circular, linear, hyperbolic] = ['circular', 'linear', 'hyperbolic'].map((system) => {
    const schedule = iterativeSchedule(W, system);
    const { shifts, guard, angles } = schedule;
    const steps = stored(system, angles, W + guard);
    const reach = system === 'circular' ? Math.PI / 2 : sum(steps);
    return {
      ...schedule,
      gain: gainOf(system, shifts),
      angle: unresolved(steps, reach) + tableError(system, schedule, W + guard),
      drift: drift(system, shifts, 1, rounded),
    };
  });
  const unit = 2 ** -circular.guard;
  const length = one / unit;
  // Doubling leaves max(|x|, |y|) at 1 or more, and a ones' complement is one unit off.
  const polar = turnedByShifts('circular', circular.shifts, length, rounded) + Math.SQRT2 / length;
  const shortest = length / Math.cosh(1.12);
  const atanh = turnedByShifts('hyperbolic', hyperbolic.shifts, shortest, rounded) + Math.exp(1.12) / shortest;
  const linearDrift = sum(linear.shifts.map((shift) => (shift > linear.guard ? 0.5 : 0)));
  const radius = (schedule, size) =>
    afterScaling(schedule, schedule.gain, size * one, schedule.drift) + size * one * schedule.angle ** 2 + unit;

  return {
    sincos: 0.5 + one * circular.angle + circular.drift * unit,
    rotate: 0.5 + 2 * one * circular.angle + afterScaling(circular, circular.gain, 2 * one, circular.drift),
    angle: 0.5 + ((circular.angle + polar) * 2 ** W) / (2 * Math.PI),
    radius: 0.5 + radius(circular, 2 * Math.SQRT2),
    multiply: 0.5 + 2 * one * linear.angle + linearDrift * unit,
    divide: 0.5 + one * linear.angle + 2 * (linearDrift + linear.shifts.length / 2 + 3) * unit,
    exp: 0.5 + Math.exp(1.12) * one * hyperbolic.angle + hyperbolic.drift * unit,
    atanh: 0.5 + one * (hyperbolic.angle + atanh),
    sqrt: 0.5 + radius(hyperbolic, 2),
  };
}

/** The worst angle that the directions miss, in radians, over every operand. */
export function worstMiss(W, kind) {
  const schedule = rotationSchedule(W, kind);
  const angles = trueAngles('circular', schedule.shifts);
  let worst = 0;
  for (let code = -(2 ** (W - 3)); code < 2 ** (W - 3); code++) {
    const turned = sum(
      directionsOf(W, schedule, BigInt(code)).map((direction, step) => Number(direction) * angles[step]),
    );
    worst = Math.max(worst, Math.abs(turned - (2 * Math.PI * code) / 2 ** W));
  }
  return worst;
}

export function rotationBound(W, kind) {
  const schedule = rotationSchedule(W, kind);
  const { shifts, guard, angleGuard, angles } = schedule;
  const gain = gainOf('circular', shifts);
  const size = 2 ** (W - 2) * { sincos: 1, rotate: 2, raw: Math.SQRT2 * gain }[kind];
  const miss =
    W <= 16
      ? worstMiss(W, kind)
      : unresolved(stored('circular', angles, W + angleGuard), Math.PI / 4) +
        tableError('circular', schedule, W + angleGuard);
  // Reading each value as half a unit more makes a ones' complement exact, and gains that half in the final rounding.
  const units = drift('circular', shifts, kind === 'sincos' ? 1 : 0.5, (shift) => 0.5 - 2 ** (-shift - 1));
  const scaled = kind === 'rotate' ? afterScaling(schedule, gain, size, units) : units / 2 ** guard;
  return 0.5 + size * miss + scaled - 2 ** (-guard - 1);
}

export function vectoringBounds(W) {
  const schedule = vectoringSchedule(W);
  const { shifts, guard, xSteps } = schedule;
  const length = 2 ** (W - 2 + guard);
  const size = Math.SQRT2 * 2 ** (W - 1);
  const angles = trueAngles('circular', shifts);
  const floored = (shift) => 1 - 2 ** -shift;
  const left = unresolved(angles.slice(0, xSteps), Math.PI / 2);
  const turned = turnedByShifts('circular', shifts, length, floored) + Math.SQRT2 / length + left ** 3;
  const miss = unresolved(angles, Math.PI / 2) + tableError('circular', schedule, W + guard) + turned;
  const first = shifts.slice(0, xSteps);
  const scaled = afterScaling(schedule, gainOf('circular', first), size, drift('circular', first, 1, floored));
  return { angle: 0.5 + (miss * 2 ** W) / (2 * Math.PI), radius: 0.5 + scaled + (size * left ** 2) / 2 };
}
