import { describe, expect, test } from 'vitest';
import { digitRecoder } from '../../src/cores/cordic/radix4-pipeline/model.ts';
import { factorValue, scalingRom, scalingTarget } from '../../src/cores/cordic/radix4-pipeline/scaling.ts';
import { scalingVerilog } from '../../src/cores/cordic/radix4-pipeline/scaling-verilog.ts';
import { findCore, findOperation, operandsFor, signed, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { everyAngle } from './radix4-angles.ts';

describe.each(['radix4-pipeline', 'radix4-pipeline:binary'])('%s', (id) => {
  const core = findCore(id);

  test.each([
    ['circular', 16384n, 0n, 8579n, [14189n, 8192n]],
    ['circular', 12288n, -8192n, -40960n, [-14747n, -791n]],
    ['hyperbolic', 16384n, 0n, 16384n, [25282n, 19255n]],
    ['linear', 12288n, 4096n, -20480n, [12288n, -11264n]],
  ])('%s rotation of (%i, %i) by %i', (system, x, y, z, expected) => {
    const results = core.model(operandsFor(core, findOperation(core, system), { x, y, z }));
    expect([signed(results.x, 18), signed(results.y, 18)]).toEqual(expected);
  });

  test('sine and cosine are below 1 ulp on every angle', () => {
    expect(worstError(core, everyAngle(core, 'circular', [1, 0]))).toBeLessThan(1);
  });

  test('one result per clock, with a latency of 22', () => {
    expect(core.timing).toEqual({ latency: 22, cyclesPerResult: 1 });
  });

  test('24 bits keep the contract too', () => {
    const wide = findCore(id, { N: 24 });
    expect(worstError(wide, take(stimulus(wide, 1), 4000))).toBeLessThanOrEqual(3.5);
  });

  test.each([
    ['circular', { z: Math.PI }, []],
    ['circular', { z: 3.1417 }, ['invalid']],
    ['linear', { z: -1.63 }, ['invalid']],
    ['hyperbolic', { z: -1.75, x: -1, y: 1 }, []],
    ['hyperbolic', { z: 1.7501 }, ['invalid']],
    ['circular', { z: 0, y: 1.0001 }, ['invalid']],
  ])('%s with %o raises %o', (system, values, flags) => {
    expect(compute(core, values, system)).toMatchObject({ flags, violation: undefined });
  });
});

describe('radix4-pipeline tables', () => {
  test.each([
    [1, 8579n, [1, 0, 1, 0, -1, 2, -2, 0, 0]],
    [-1, 16384n, [2, 0, -2, 2, -1, -1, 1, -1, 0]],
    [0, -20480n, [-2, -1, 0, 0, 0, 0, 0, 0, 0]],
  ])('curvature %i recodes %i', (curvature, z, digits) => {
    expect(digitRecoder(findCore('radix4-pipeline').parameters, curvature)(z << 6n)).toEqual(digits);
  });

  test.each([
    [16, 32, 7, 19.6],
    [24, 128, 11, 27.4],
  ])('at %i bits, %i words of %i factors are good to %d bits', (bits, words, stages, goodBits) => {
    expect(scalingRom(bits).map((word) => word.length)).toEqual(new Array(words).fill(stages));
    for (const [address, word] of scalingRom(bits).entries()) {
      let share = 1 / scalingTarget(bits, address);
      for (const factor of word) {
        share *= factorValue(factor);
        // Hyperbolic results reach 5.76, and the integer digits hold 7.
        if (address >= words / 2) expect(share).toBeLessThan(1.2);
      }
      expect(Math.abs(share - 1)).toBeLessThan(2 ** -goodBits);
    }
  });

  test('the Verilog ROM is the generated one', async () => {
    await expect(scalingVerilog()).toMatchFileSnapshot(
      '../../../rtl/hdl/cordic/radix4-pipeline/sa_radix4_pipeline_factors.vh',
    );
  });
});
