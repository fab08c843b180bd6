import { describe, expect, test } from 'vitest';
import { binaryPipelines } from '../../src/cores/explog/root-power-binary/model.ts';
import { findCore } from '../../src/index.ts';
import { hyperbolicAngle, hyperbolicInverseGain } from '../../src/math/hyperbolic-steps.ts';
import { compute, worstError } from '../helpers.ts';
import { mixedOperands, operandsOf, worstRelativeError } from './root-power.ts';

describe('root-power-binary', () => {
  const [root, power] = [findCore('root-power-binary'), findCore('root-power-binary:power')];

  test('the angles are in base 2', () => {
    expect([1, 2, 3].map((shift) => hyperbolicAngle(shift, 2, 27))).toEqual([106365033n, 49456924n, 24331666n]);
    expect(hyperbolicInverseGain(0, 20, 27)).toBe(162067513n);
  });

  test("the paper's example, 67.55 and 4.78", () => {
    const { log, divide } = binaryPipelines(root.parameters);
    const [x, n] = [67.55, 4.78].map((value) => BigInt(Math.round(value * 2 ** 27)));
    expect(Number(log(x)) / 2 ** 27).toBeCloseTo(6.0778815, 6);
    expect(Number(divide(log(x), n)) / 2 ** 27).toBeCloseTo(1.2715235, 6);
    expect(Number(compute(root, { x: 67.55, n: 4.78 }).exact.result)).toBeCloseTo(2.4141656, 6);
    expect(Number(compute(power, { x: 67.55, n: 4.78 }).exact.result) / 556680140).toBeCloseTo(1, 6);
  });

  test.each([
    ['default', 18],
    ['power', 16],
    ['fine', 22],
    ['fine-power', 20],
  ])('%s has a relative error of at most 2^-%i, at one result per clock', (preset, bits) => {
    const core = findCore(`root-power-binary:${preset}`);
    expect(core.operations[0].contract).toContain(`at most 2^-${bits},`);
    expect(worstRelativeError(core, operandsOf(core, 10_000)) * 2 ** bits).toSatisfy((part) => part > 0.5 && part <= 1);
    expect(core.timing.cyclesPerResult).toBe(1);
  });

  test("latency is within four registers of the paper's 74 and 51", () => {
    expect([root.timing.latency, power.timing.latency]).toEqual([75, 55]);
  });

  test('operands out of range are flagged', () => {
    for (const values of [
      { x: 0, n: 3 },
      { x: 2, n: 1.999 },
      { x: 2, n: 1002.001 },
    ]) {
      expect(compute(root, values)).toMatchObject({ bits: { result: 0n }, flags: ['invalid'] });
    }
    expect(compute(power, { x: 2, n: 5.001 }).flags).toEqual(['invalid']);
  });

  test('mantissa and exponent keep results that fixed point cannot', () => {
    expect(compute(power, { x: 0.01, n: 5 })).toMatchObject({ exact: { result: '0', exponent: '-34' }, flags: [] });
    expect(compute(power, { x: 127, n: 5 })).toMatchObject({
      bits: { result: 2n ** 61n - 1n, exponent: 34n },
      flags: ['overflow'],
      violation: undefined,
    });
  });

  test.each([{ N: 13, F: 18 }, { N: 26, F: 31 }, { FV: 45 }])('the contract holds with %o', (parameters) => {
    for (const POWER of [0, 1]) {
      const core = findCore('root-power-binary', { ...parameters, POWER });
      expect(worstError(core, mixedOperands(core, 1500))).toBeGreaterThan(0.2);
    }
  });
});
