import { describe, expect, test } from 'vitest';
import { iterativeSchedule, OPERATION_NAMES } from '../../src/cores/cordic/cordic/model.ts';
import { HYPERBOLIC_REACH } from '../../src/cores/cordic/cordic/reference.ts';
import { flooredTerm, inverseGain, microRotate, shiftsOf, stepAngle } from '../../src/cores/cordic/cordic/steps.ts';
import { findCore, findOperation, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { iterativeBounds, rotationBound, vectoringBounds } from './cordic-bounds.ts';
import { everyOperand, smallPairs } from './cordic-operands.ts';

const WIDTHS = Array.from({ length: 25 }, (_, index) => 8 + index);
const core = findCore('cordic');

describe('constants', () => {
  test('the 16-bit tables', () => {
    const [circular, hyperbolic] = [iterativeSchedule(16, 'circular'), iterativeSchedule(16, 'hyperbolic')];
    expect([circular.guard, circular.unit, hyperbolic.unit]).toEqual([7, 1273502n, 2532305n]);
    expect([...circular.angles.slice(0, 3), ...circular.angles.slice(-2)]).toEqual([
      1048576n,
      619011n,
      327068n,
      20n,
      10n,
    ]);
    expect(circular.factors.slice(0, 4).map(({ shift, sign }) => Number(sign) * shift)).toEqual([-1, 3, 4, 6]);
    expect(hyperbolic.shifts.join(' ')).toBe('1 2 3 4 4 5 6 7 8 9 10 11 12 13 13 14 15 16 17 18');
  });

  test.each([
    ['circular', 0, 0.607252935009, 1.74328662],
    ['linear', 1, 1, 1],
    ['hyperbolic', 1, 1.207497067763, 1.118173016],
  ])('the %s gain and reach', (system, first, inverse, reach) => {
    const shifts = shiftsOf(system, first, 39);
    const total = shifts.reduce((sum, shift) => sum + Number(stepAngle(system, shift, 48)) / 2 ** 48, 0);
    expect(Number(inverseGain(system, shifts, 48)) / 2 ** 48).toBeCloseTo(inverse, 11);
    expect(total * (system === 'circular' ? 2 * Math.PI : 4)).toBeCloseTo(reach, 8);
  });

  test('the reference has the same hyperbolic reach', () => {
    expect(HYPERBOLIC_REACH).toBeCloseTo(1.118173016, 8);
  });
});

describe("the book's example 2.27", () => {
  // A quarter turn if x is negative, then three steps in whole degrees, with no guard bits.
  function threeSteps(x, y) {
    const turn = x >= 0n ? 0n : y >= 0n ? 1n : -1n;
    let [vector, phase] = [turn ? [turn * y, -turn * x] : [x, y], 90n * turn];
    for (const shift of [0, 1, 2]) {
      const direction = vector[1] < 0n ? 1n : -1n;
      vector = microRotate('circular', vector, shift, direction, flooredTerm);
      phase -= direction * ((360n * stepAngle('circular', shift, 20)) >> 20n);
    }
    return { radius: vector[0], phase, residual: vector[1] };
  }

  test('our micro-rotation gives its figures', () => {
    expect(threeSteps(-41n, 55n)).toEqual({ radius: 111n, phase: 123n, residual: 9n });
    expect(threeSteps(-128n, -128n).radius).toBe(288n);
    expect(threeSteps(30n, 55n)).toMatchObject({ radius: 102n, phase: 57n });
    expect(threeSteps(-30n, -55n)).toMatchObject({ radius: 102n, phase: -123n });
  });

  test.each(['cordic', 'cordic:vector'])('%s at 8 bits gives the true 68.6 and 126.7 degrees', (id) => {
    const { bits } = compute(findCore(id, { W: 8 }), { x: -41 / 64, y: 55 / 64 }, 'polar');
    expect(bits).toMatchObject({ x: 69n, z: 90n });
  });
});

describe('operations', () => {
  test.each([
    ['sincos', { angle: '30deg' }, { sin: 0.5, cos: 0.86603 }],
    ['sincos', { angle: 0.5 }, { sin: 0, cos: -1 }],
    ['rotate', { x: 1, y: 0.5, angle: 0.25 }, { x: -0.5, y: 1 }],
    ['polar', { x: -0.75, y: 1 }, { radius: 1.25, angle: 0.35242 }],
    ['polar', { x: -2, y: -2 }, { radius: Math.sqrt(8), angle: 0.625 }],
    ['polar', { x: 0, y: 0 }, { radius: 0, angle: 0 }],
    ['sinhcosh', { x: -1.118 }, { sinh: -1.36586, cosh: 1.6928 }],
    ['atanh', { y: 0.5 }, { atanh: 0.54931, radius: 0.86603 }],
    ['multiply', { a: -2, b: 1 }, { product: -2 }],
    ['divide', { a: 0.75, b: -0.5 }, { quotient: -1.5 }],
    ['exp', { x: 1 }, { exp: Math.E }],
    ['ln', { x: 9.35 }, { ln: 2.23538 }],
    ['sqrt', { x: 2 }, { sqrt: Math.SQRT2 }],
  ])('%s of %o', (name, operands, expected) => {
    const { exact, flags, violation } = compute(core, operands, name);
    expect({ flags, violation }).toEqual({ flags: [], violation: undefined });
    for (const port in expected) expect(Math.abs(exact[port] - expected[port])).toBeLessThan(2 ** -13);
  });

  test.each([
    ['sinhcosh', { x: 1.119 }],
    ['exp', { x: -1.119 }],
    ['atanh', { y: 0.808 }],
    ['atanh', { y: 0, x: 0 }],
    ['divide', { a: 1, b: 0.5 }],
    ['divide', { a: 0, b: 0 }],
    ['ln', { x: 0.106 }],
    ['ln', { x: 9.37 }],
    ['sqrt', { x: 0 }],
    ['sqrt', { x: 2.35 }],
  ])('%s of %o is invalid', (name, operands) => {
    expect(compute(core, operands, name).flags).toEqual(['invalid']);
  });

  test('a result that does not fit saturates', () => {
    expect(compute(core, { a: -2, b: -1 }, 'multiply')).toMatchObject({ bits: { y: 0x7fffn }, flags: ['overflow'] });
    for (const id of ['cordic', 'cordic:rotate']) {
      const result = compute(findCore(id), { x: -2, y: -2, angle: 0.125 }, 'rotate');
      expect(result).toMatchObject({ bits: { x: 0n, y: 0x8000n }, flags: ['overflow'] });
    }
  });
});

describe.each(WIDTHS)('W=%i', (W) => {
  const iterative = findCore('cordic', { W });

  test('the worst cases add up to less than the contract', () => {
    const pipelines = [rotationBound(W, 'sincos'), rotationBound(W, 'rotate'), ...Object.values(vectoringBounds(W))];
    expect(Math.max(...Object.values(iterativeBounds(W)), ...pipelines)).toBeLessThan(1);
    expect(rotationBound(W, 'raw')).toBeLessThanOrEqual(1.28);
  });

  test('samples keep the contract', () => {
    expect(worstError(iterative, take(stimulus(iterative, W), 2000))).toBeLessThan(1);
    for (const preset of ['sincos', 'rotate', 'vector', 'rotate-raw']) {
      const pipeline = findCore(`cordic:${preset}`, { W });
      expect(worstError(pipeline, take(stimulus(pipeline, W), 400))).toBeLessThan(preset === 'rotate-raw' ? 1.28 : 1);
    }
  });

  test('tiny vectors are below 1 ulp', () => {
    const vector = findCore('cordic:vector', { W });
    expect(worstError(vector, smallPairs(vector, 'polar', 5))).toBeLessThan(1);
    for (const name of ['polar', 'atanh', 'divide']) {
      expect(worstError(iterative, smallPairs(iterative, name, 5))).toBeLessThan(1);
    }
  });
});

test.each(OPERATION_NAMES.filter((name) => findOperation(core, name).inputs.length === 1))(
  'every 12-bit operand of %s',
  (name) => {
    const small = findCore('cordic', { W: 12 });
    expect(worstError(small, everyOperand(small, name))).toBeLessThan(1);
  },
);
