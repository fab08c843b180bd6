import { describe, expect, test } from 'vitest';
import { binary32, reciprocal } from '../../src/cores/cordic/fp-div/model.ts';
import { findCore, Random, raisedFlags, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';

const [core, exact] = [findCore('fp-div'), findCore('fp-div:exact')];
const bitsOf = (value) => BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
const divide = (divider, a, b) => binary32.toNumber(divider.model({ a: bitsOf(a), b: bitsOf(b) }).result);

function significandPairs(count) {
  const random = new Random(1);
  return Array.from({ length: count }, () => ({ a: bitsOf(1) | random.bits(23), b: bitsOf(1) | random.bits(23) }));
}

/** Errors on a ramp that gives the paper's Table 1. Its clamp is worth one more iteration for divisors below 1. */
function rampErrors(ITER, hasPapersClamp) {
  const [plain, longer] = [findCore('fp-div', { ITER }), findCore('fp-div', { ITER: ITER + 1 })];
  const errors = Array.from({ length: 4999 }, (_, index) => {
    const [a, b] = [Math.fround(499.9 - index / 10), Math.fround(0.2 + index / 10)];
    return divide(hasPapersClamp && b < 1 ? longer : plain, a, b) - a / b;
  });
  const mean = errors.reduce((sum, error) => sum + Math.abs(error), 0) / errors.length;
  return { max: Math.max(...errors), min: Math.min(...errors), mean };
}

describe('fp-div', () => {
  test.each([
    [500, 180, 0x4031c71cn],
    [1, 3, 0x3eaaaaabn],
    [1, 1, 0x3f800000n],
    [6, 3, 0x40000000n],
    [1, 0.1, 0x41200000n],
  ])('%d / %d', (a, b, result) => {
    expect(compute(core, { a, b })).toMatchObject({ bits: { result }, flags: [], violation: undefined });
  });

  test('the reciprocal is the floor of the true one, made odd', () => {
    expect(reciprocal(0xb40000n, 32)).toBe(0x5b05b05bn);
    for (const { b } of significandPairs(2000)) {
      const divisor = b & 0xffffffn;
      expect(reciprocal(divisor, 32)).toBe((2n ** 54n / divisor) | 1n);
    }
  });

  test.each([
    ['NaN', '1', 'NaN', ['invalid']],
    ['1', '0xff800001', 'NaN', ['invalid']],
    ['0', '-0', 'NaN', ['invalid']],
    ['Infinity', '-Infinity', 'NaN', ['invalid']],
    ['-Infinity', '2', '-Infinity', []],
    ['Infinity', '0', 'Infinity', []],
    ['1', '-0', '-Infinity', ['divide_by_zero']],
    ['-0', '5', '-0', []],
    ['5', '-Infinity', '-0', []],
    ['3e38', '-0.5', '-Infinity', ['overflow']],
    ['-2e-38', '4', '-0', ['underflow']],
    ['1e-40', '1', '0', ['subnormal']],
    ['1', '1e-40', 'Infinity', ['divide_by_zero', 'subnormal']],
  ])('%s / %s is %s', (a, b, result, flags) => {
    for (const divider of [core, exact]) {
      expect(compute(divider, { a, b })).toMatchObject({ exact: { result }, flags, violation: undefined });
    }
  });

  test('the default promises 0.516 ulp in at most 40 cycles, and keeps to it', () => {
    expect(core.timing).toEqual({ latency: 37, cyclesPerResult: 35 });
    expect(core.operations[0].contract).toMatch('at most 0.516 ulp');
    expect(worstError(core, take(stimulus(core, 3), 20_000))).toBeLessThanOrEqual(0.516);
  });

  test('from 27 iterations, representable quotients are exact', () => {
    const [random, shortest] = [new Random(2), findCore('fp-div', { ITER: 27 })];
    for (let count = 0; count < 3000; count++) {
      const [b, quotient] = [random.between(1, 4095), random.between(1, 4095)];
      expect(divide(shortest, b * quotient, b)).toBe(quotient);
    }
  });

  test('exact equals IEEE division wherever the operands and its result are normal', () => {
    const isNormal = (value) => Math.abs(value) >= 2 ** -126 && Number.isFinite(value);
    const normal = [...take(stimulus(exact, 4), 40_000)]
      .map(({ a, b }) => [binary32.toNumber(a), binary32.toNumber(b)])
      .filter(([a, b]) => [a, b, Math.fround(a / b)].every(isNormal));
    expect(normal.length).toBeGreaterThan(15_000);
    expect(normal.filter(([a, b]) => divide(exact, a, b) !== Math.fround(a / b))).toEqual([]);
    expect(normal.some(([a, b]) => divide(core, a, b) !== Math.fround(a / b))).toBe(true);
  });

  test('the tie below the least normal number rounds up to it, as in IEEE 754', () => {
    const results = exact.model({ a: 0x00ffffffn, b: bitsOf(2) });
    expect([results.result, raisedFlags(exact, results)]).toEqual([0x00800000n, []]);
  });

  // The table of docs/cores/fp-div.md.
  test('error against iterations', () => {
    const pairs = significandPairs(10_000);
    const rows = [8, 16, 24, 26, 27, 28, 32, 51].map((ITER) => {
      const divider = findCore('fp-div', { ITER });
      const differing = pairs.filter(
        ({ a, b }) => divider.model({ a, b }).result !== bitsOf(binary32.toNumber(a) / binary32.toNumber(b)),
      );
      const { max, min, mean } = rampErrors(ITER, false);
      const ramp = [max, min, mean].map((error) => error.toPrecision(3)).join(' ');
      return `${ITER}: ${worstError(divider, pairs).toFixed(3)} ulp, ${differing.length / 100}% differ, ramp ${ramp}`;
    });
    expect(rows).toMatchInlineSnapshot(`
      [
        "8: 254378.817 ulp, 100% differ, ramp 7.81 -31.2 0.0439",
        "16: 991.060 ulp, 99.96% differ, ramp 0.0305 -0.122 0.000180",
        "24: 3.932 ulp, 75.03% differ, ramp 0.000122 -0.000421 7.02e-7",
        "26: 1.315 ulp, 26.31% differ, ramp 0.00000940 -0.000176 2.06e-7",
        "27: 0.921 ulp, 12.75% differ, ramp 0.0000678 -0.0000280 1.48e-7",
        "28: 0.704 ulp, 6.62% differ, ramp 0.0000678 -0.0000152 1.45e-7",
        "32: 0.509 ulp, 0.5% differ, ramp 0.0000678 -0.0000280 1.41e-7",
        "51: 0.500 ulp, 0% differ, ramp 0.0000678 -0.0000280 1.41e-7",
      ]
    `);
  });

  test.each([
    [8, 3.903, -15.622, 3.676e-2],
    [16, 0.0152, -0.061, 1.5841e-4],
  ])("with the paper's clamp, %i iterations give its Table 1", (ITER, max, min, mean) => {
    const ours = rampErrors(ITER, true);
    expect(ours.max / max).toBeCloseTo(1, 1);
    expect(ours.min / min).toBeCloseTo(1, 1);
    expect(Math.abs(ours.mean / mean - 1)).toBeLessThan(0.1);
  });
});
