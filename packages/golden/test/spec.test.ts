import { describe, expect, test } from 'vitest';
import {
  assess,
  catalogue,
  configureFromParameters,
  ErrorStats,
  everyPreset,
  findCore,
  operationOf,
  packRecord,
  signed,
  stimulus,
  take,
  unpackRecord,
} from '../src/index.ts';

const failureOf = (action) => {
  try {
    action();
  } catch (error) {
    return `${error.exitCode} ${error.message} ${error.fix}`;
  }
};

describe('naming a core', () => {
  test.each([
    ['atan', {}, /^2 .*Did you mean atan2\?/],
    ['atan2:compcat', {}, /^2 .*Did you mean compact\?/],
    ['atan2:constructor', {}, /^2 There is no atan2 preset/],
    ['atan2', { w: 12 }, /^2 .*Did you mean W\?/],
    ['atan2', { W: 100000 }, /^2 W=100000 .* from 8 to 24/],
    ['atan2', { GROUP: 1, FIRST: 6 }, /^2 FIRST must be 1/],
  ])('%s with %o is refused', (id, overrides, message) =>
    expect(failureOf(() => findCore(id, overrides))).toMatch(message),
  );

  test("a board's parameters lead back to the preset", () => {
    const core = findCore('atan2:compact', { SPACING: 2 });
    expect(configureFromParameters(core.spec, core.parameters).label).toBe('atan2:compact -P SPACING=2');
  });
});

describe.each(catalogue.flatMap(everyPreset).map((core) => [core.id, core]))('the spec of %s', (_, core) => {
  test('is consistent', () => {
    const widths = (wires) => Object.fromEntries(wires.map(({ name, width }) => [name, width]));
    for (const { inputs, outputs } of core.operations) {
      for (const port of inputs)
        expect(widths(core.inputs)[port.wire ?? port.name], port.name).toBeGreaterThanOrEqual(port.format.width);
      for (const port of outputs)
        expect(widths(core.outputs)[port.wire ?? port.name], port.name).toBeGreaterThanOrEqual(port.format.width);
    }
    expect(configureFromParameters(core.spec, core.parameters).parameters).toEqual(core.parameters);
  });

  // A reference that promises nothing would let any model pass.
  test('notices a spoiled result in every operation', () => {
    for (const operation of core.operations) {
      const isCaught = (operands) => {
        const results = core.model(operands);
        const spoiled = unpackRecord(core.outputs, ~packRecord(core.outputs, results));
        const flags = Object.fromEntries(Object.keys(core.flags).map((flag) => [flag, results[flag]]));
        return (
          operationOf(core, operands) === operation &&
          assess(core, operands, { ...spoiled, ...flags }).violation !== undefined
        );
      };
      expect([...take(stimulus(core, 1, operation), 60)].some(isCaught), operation.name).toBe(true);
    }
  });
});

describe('assessing a result', () => {
  const core = findCore('atan2');

  test.each([
    [{ x: 1n, y: 0n }, { angle: 1n, invalid: 0n }, /off by 1.000 ulp; the bound is below 1/],
    [{ x: 1n, y: 0n }, { angle: 0n, invalid: 1n }, /raised without cause/],
    [{ x: 0n, y: 0n }, { angle: 0n, invalid: 0n }, /flag is missing/],
  ])('finds fault %#', (operands, results, violation) =>
    expect(assess(core, operands, results).violation).toMatch(violation),
  );

  test('statistics keep the worst, the RMS and what lies beyond the bound', () => {
    const errors = new ErrorStats(core);
    for (const error of [0, 0.55, 3, 4]) errors.add(error);
    expect(errors.maxUlp).toBe(4);
    expect(errors.rmsUlp).toBeCloseTo(Math.sqrt(25.3025 / 4));
    expect(errors.histogram.map(({ count }) => count)).toEqual([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2]);
  });
});

test('the stimulus repeats with its seed, and is rich in tiny vectors, axes and the most negative value', () => {
  const core = findCore('atan2');
  const records = (seed) => [...take(stimulus(core, seed), 3000)].slice(1000);
  expect(records(5)).toEqual(records(5));
  expect(records(5)).not.toEqual(records(6));
  const vectors = records(5).map(({ x, y }) => [Number(signed(x, 16)), Number(signed(y, 16))]);
  expect(vectors.filter(([x, y]) => Math.hypot(x, y) < 16).length).toBeGreaterThan(100);
  expect(vectors.filter(([x, y]) => x === 0 || y === 0).length).toBeGreaterThan(50);
  expect(vectors.filter((vector) => vector.includes(-32768)).length).toBeGreaterThan(10);
});
