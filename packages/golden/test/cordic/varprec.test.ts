import { describe, expect, test } from 'vitest';
import { scalingFactors, scheduleFor, tableAngle } from '../../src/cores/cordic/varprec/constants.ts';
import { dyadic, findCore, findOperation, Precise, stimulus, take, totalWidth } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';

describe('varprec', () => {
  const core = findCore('varprec');
  const top = (bits, value) => value << BigInt(128 - bits);

  test.each([
    [16, 0x2294n, 0x35dbn],
    [32, 0x2294501fn, 0x35daa91en],
    [128, 0x2294501f6a0d172470919b65da1c6f4bn, 0x35daa91e1219dc0831ba7a427143cf0dn],
  ])('cos 1 and sin 1 on %i bits', (bits, cos, sin) => {
    const expected = { bits: { x: top(bits, cos), y: top(bits, sin) }, flags: [], violation: undefined };
    expect(compute(core, { x: 1, y: 0, z: 1 }, `rotate${bits}`)).toMatchObject(expected);
  });

  test.each([
    [16, 0x5a82n, 0x3244n],
    [32, 0x5a82799an, 0x3243f6a8n],
  ])('the length and angle of (1, 1) on %i bits', (bits, length, angle) => {
    const expected = { bits: { x: top(bits, length), z: top(bits, angle) }, flags: [], violation: undefined };
    expect(compute(core, { x: 1, y: 1 }, `vector${bits}`)).toMatchObject(expected);
  });

  test('the scaling factors cancel the gain to 131 bits', () => {
    const factors = scalingFactors();
    expect(factors.slice(0, 8)).toEqual([-1, 2, -5, 8, -10, 16, 18, 19]);
    expect([1, 2, 4, 8].map((length) => scheduleFor(length, 1).factors.length)).toEqual([8, 13, 23, 43]);
    let gain = new Precise(1);
    for (let shift = 0; shift < 100; shift++)
      gain = gain.times(
        dyadic(1n, -2 * shift)
          .plus(1)
          .sqrt(),
      );
    for (const factor of factors) gain = gain.times(dyadic(BigInt(Math.sign(factor)), -Math.abs(factor)).plus(1));
    expect(gain.minus(1).abs().toNumber()).toBeLessThan(2 ** -131);
  });

  test('the angle table is rounded to nearest', () => {
    for (let shift = 0; shift <= 43; shift++) {
      expect(tableAngle(shift)).toBe(BigInt(dyadic(1n, -shift).atan().times(dyadic(1n, 142)).toFixed(0)));
    }
  });

  test.each(core.operations.map((operation) => [operation.name, operation]))('%s is within 1 ulp', (_, operation) => {
    const worst = worstError(core, take(stimulus(core, 1, operation), 160));
    expect(worst).toBeGreaterThan(0.4);
    expect(worst).toBeLessThanOrEqual(1);
  });

  test('without the guard word the last bits are noise', () => {
    const unguarded = findCore('varprec:unguarded');
    expect(worstError(unguarded, take(stimulus(unguarded, 1, unguarded.operations[0]), 100))).toBeGreaterThan(8);
  });

  test('the early stop changes no valid result', () => {
    const fixed = findCore('varprec:fixed');
    const valid = [...take(stimulus(core, 2), 1200)].filter((operands) => !fixed.model(operands).invalid);
    expect(valid.length).toBeGreaterThan(400);
    for (const operands of valid) expect(core.model(operands)).toEqual(fixed.model(operands));
  });

  test.each([
    ['rotate64', { x: 1, y: 0, z: 1.74 }, []],
    ['rotate64', { x: 1, y: 0, z: -1.75 }, ['invalid']],
    ['rotate64', { x: 1.5, y: 1.5, z: 0.8 }, ['invalid']],
    ['vector64', { x: -0.01, y: 1 }, ['invalid']],
    ['vector64', { x: 0.015625, y: 0 }, []],
    ['vector64', { x: 0.01, y: 0.01 }, ['invalid']],
    ['vector64', { x: 1, y: 0.1, z: 1.8 }, []],
    ['vector64', { x: 1, y: 1, z: 1.8 }, ['overflow']],
  ])('%s of %o raises %o', (name, values, flags) => {
    expect(compute(core, values, name)).toMatchObject({ flags, violation: undefined });
  });

  test('a length beyond LMAX is flagged', () => {
    const short = findCore('varprec', { LMAX: 2 });
    const operands = { x: 1n << 30n, y: 0n, z: 0n, vectoring: 0n };
    expect([1n, 2n].map((length) => short.model({ ...operands, length }).invalid)).toEqual([0n, 1n]);
  });

  test('without early stop the steps take 1,720 cycles at 128 bits; loading and rounding add 11', () => {
    expect(findOperation(findCore('varprec:fixed')).timing.latency).toEqual({ min: 1731, max: 1731 });
    expect(totalWidth(core.inputs)).toBe(388);
  });
});
