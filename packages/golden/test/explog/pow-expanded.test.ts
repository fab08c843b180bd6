import { describe, expect, test } from 'vitest';
import {
  angleLimit,
  expansionAngle,
  expansionShifts,
  largestOperand,
} from '../../src/cores/explog/pow-expanded/model.ts';
import { findCore, findOperation, operandsFor, Random, stimulus, take } from '../../src/index.ts';
import { hyperbolicAngle, hyperbolicInverseGain, hyperbolicShifts } from '../../src/math/hyperbolic-steps.ts';
import { compute, worstError } from '../helpers.ts';

/** The model on plain numbers, with its operands as quantised. Doubles are fine enough for errors that grow with R. */
function run(core, name, x, y = 0) {
  const unit = 2 ** -core.parameters.FW;
  const [rawX, rawY] = [Math.ceil(x / unit), Math.trunc(y / unit)];
  const bits = core.model(operandsFor(core, findOperation(core, name), { x: BigInt(rawX), y: BigInt(rawY) }));
  const result = Number(BigInt.asIntN(core.parameters.B, bits.result)) * unit;
  return { x: rawX * unit, y: rawY * unit, result, invalid: bits.invalid === 1n };
}

/** Peak signal to noise ratio of pow on the paper's grid of 150 by 10, in dB. Flagged results are left out. */
function psnr(core) {
  const errors = [];
  for (let column = 0; column < 150; column++) {
    const base = run(core, 'ln', Math.exp(-12.42) + (2 * Math.sinh(12.42) * column) / 149).x;
    for (let row = 0; row < 10; row++) {
      const { x, y, result, invalid } = run(
        core,
        'pow',
        base,
        ((2 * row) / 9 - 1) * (12.42 / Math.abs(Math.log(base))),
      );
      if (!invalid) errors.push((result - x ** y) ** 2);
    }
  }
  expect(errors.length).toBeGreaterThan(1300);
  return 10 * Math.log10(2 ** 36 / (errors.reduce((sum, error) => sum + error) / errors.length));
}

describe('pow-expanded', () => {
  const core = findCore('pow-expanded');

  test.each([
    [2, 10, 0x3ffffffe18cn],
    [9, 0.5, 0x300000000n],
    [0.5, -3, 0x7fffffff3n],
  ])('%d to the power %d', (x, y, result) => {
    expect(compute(core, { x, y })).toMatchObject({ bits: { result }, flags: [], violation: undefined });
  });

  test.each([
    [0, 2.09113],
    [1, 3.44515],
    [2, 5.16215],
    [3, 7.23371],
    [4, 9.65581],
    [5, 12.42644],
    [6, 15.54462],
    [8, 22.82194],
  ])("M=%i has the paper's range %d", (M, range) => {
    const angles = [
      ...expansionShifts(M).map((shift) => expansionAngle(shift, 40)),
      ...hyperbolicShifts(32).map((shift) => hyperbolicAngle(shift, 'e', 40)),
    ];
    expect(Number(angles.reduce((sum, angle) => sum + angle)) / 2 ** 40).toBeCloseTo(range, 4);
    expect(Number(angleLimit(M))).toBe(Math.floor(128 * range));
    expect(Number(largestOperand(M)) / Math.exp(2 * range)).toSatisfy((share) => share > 0.99 && share < 1);
  });

  test('the gain counts the repeated steps', () => {
    expect(hyperbolicInverseGain(6, 32, 32)).toBe(8541577920751n);
  });

  test.each([
    [8, 17, 35],
    [12, 21, 43],
    [16, 26, 53],
    [32, 42, 85],
    [40, 51, 103],
  ])("N=%i takes the paper's %i cycles for exp and ln, and %i for pow with a full multiplier", (N, single, pow) => {
    const sized = findCore('pow-expanded', { N, DIGIT: 51 });
    expect(['exp', 'ln'].map((name) => findOperation(sized, name).timing.latency)).toEqual([single, single]);
    expect(sized.timing.latency).toBe(pow);
  });

  test.each([
    ['default', 16, 2, 1],
    ['small', 16, 2, 1],
    ['unguarded', 2 ** 15, 16, 32],
  ])('%s is within %i s ulp for ln and %i R + %i for exp', (preset, ln, relative, absolute) => {
    const sized = findCore(`pow-expanded:${preset}`);
    const unit = 2 ** -sized.parameters.FW;
    const random = new Random(7);
    const exponent = () => 12.4 * (2 * random.fraction() - 1);
    let worst = 0;
    for (let count = 0; count < 3000; count++) {
      const log = run(sized, 'ln', Math.exp(exponent()));
      const s = Math.max(1, log.x ** -0.5);
      const exp = run(sized, 'exp', exponent());
      const pow = run(sized, 'pow', log.x, Math.max(-256, Math.min(256, (0.99 * exponent()) / Math.log(log.x))));
      const [e, p] = [Math.exp(exp.x), pow.x ** pow.y];
      worst = Math.max(
        worst,
        Math.abs(log.result - Math.log(log.x)) / (ln * s * unit),
        Math.abs(exp.result - e) / ((relative * e + absolute) * unit),
        Math.abs(pow.result - p) / ((p * (relative + ln * s * Math.abs(pow.y)) + absolute) * unit),
      );
    }
    expect(worst).toSatisfy((share) => share > 0.2 && share <= 1);
  });

  test("accuracy rises along the paper's Pareto points, and guard bits raise each", () => {
    const points = [
      { FW: 8, N: 8 },
      { FW: 16, N: 12 },
      { FW: 24, N: 20 },
      { FW: 32, N: 32 },
    ];
    const decibels = (G) => points.map((point) => Math.round(psnr(findCore('pow-expanded', { ...point, G }))));
    expect(decibels(0)).toEqual([31, 45, 89, 102]);
    expect(decibels(12)).toEqual([49, 76, 121, 170]);
  });

  test.each([
    ['ln', { x: 0 }],
    ['ln', { x: -1 }],
    ['exp', { x: 12.43 }],
    ['exp', { x: -12.43 }],
    ['pow', { x: 2, y: 18 }],
    // Narrowed to the angle's width, this product would be almost 0.
    ['pow', { x: Math.E, y: 32 }],
  ])('%s of %o is flagged', (name, values) => {
    expect(compute(core, values, name)).toMatchObject({ bits: { result: 0n }, flags: ['invalid'] });
  });

  test('a result beyond a narrow format saturates', () => {
    const narrow = findCore('pow-expanded', { FW: 16, B: 24 });
    expect(compute(narrow, { x: 5 }, 'exp')).toMatchObject({ bits: { result: 0x7fffffn }, flags: ['overflow'] });
  });

  test.each([{ M: 0 }, { M: 8 }, { FW: 48, N: 48, G: 16 }, { FW: 8, G: 0 }, { N: 12 }, { FW: 12, B: 20, G: 4 }])(
    'the contract holds with %o',
    (parameters) => {
      const sized = findCore('pow-expanded', parameters);
      expect(worstError(sized, take(stimulus(sized, 3), 600))).toBeGreaterThan(0.3);
    },
  );
});
