import { expect, test } from 'vitest';
import { evaluator } from '../../src/cores/arith/poly/model.ts';
import { polyReference } from '../../src/cores/arith/poly/reference.ts';
import { coefficientsOf } from '../../src/cores/arith/poly/series.ts';
import { seriesVerilog } from '../../src/cores/arith/poly/series-verilog.ts';
import { findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';

function worstOfAll({ parameters }, { name, inputs: [{ format }] }) {
  const [evaluate, one] = [evaluator(name, parameters), 2 ** format.fraction];
  let worst = 0;
  for (let x = one; evaluate(x) !== undefined; x--) {
    worst = Math.max(worst, Math.abs(evaluate(x) - polyReference(name, x / one).values.result * one));
  }
  return worst;
}

const raw = (id, operation, x) => evaluator(operation, findCore(id).parameters)(x);

test('the Verilog holds the generated coefficients', () =>
  expect(seriesVerilog()).toMatchFileSnapshot('../../../rtl/hdl/arith/poly/sa_poly_series.vh'));

// FUNCTION and PIPELINE change no result, so these five presets stand for every setting.
test.each([
  ['poly', [0.89, 0.82, 0.74, 0.89, 0.87, 0.75, 0.78, 0.93]],
  ['poly:clenshaw', [0.86, 0.84, 0.71, 0.88, 0.88, 0.75, 0.79, 0.82]],
])('%s is faithful on every input', (id, errors) => {
  const core = findCore(id);
  const worst = core.operations.map((operation) => worstOfAll(core, operation));
  expect(worst).toEqual(errors.map((error) => expect.closeTo(error, 2)));
});

test.each(['textbook', 'textbook-8', 'textbook-atan'])('the bounds of %s are its worst errors', (preset) => {
  const core = findCore(`poly:${preset}`);
  for (const operation of core.operations) {
    expect(Math.ceil(10 * worstOfAll(core, operation)) / 10, operation.name).toBe(operation.bounds.result.limit);
  }
});

test.each([
  ['sin', [0, 51457, 167, -21845, 1183, 1806], [0, 200, 6, -101, 22]],
  ['cos', [32768, -18, -40208, -949, 10214, -1806], [128, 1, -162, 11, 22]],
  ['exp', [32769, 32727, 16704, 4597, 2275], [129, 111, 107]],
  ['exp-neg', [65535, -65500, 32478, -10076, 1674], [255, -239, 79]],
  ['ln', [1, 65481, -32093, 18601, -8517, 1954], [0, 251, -101, 27]],
  ['log10', [0, 28438, -13938, 8078, -3699, 848], [0, 109, -44, 12]],
  ['sqrt', [7563, 42299, -29129, 15813, -3778], [81, 225, -51]],
])("interpolating %s gives the book's coefficients", (name, long, short) => {
  expect([1, 2].map((TEXTBOOK) => coefficientsOf(name, { CLENSHAW: 0, TEXTBOOK }))).toEqual([long, short]);
});

test.each([
  [2, [212, -12, 1]],
  [0, [434334, -24840, 2557, -313, 42, -6]],
])("the arctangent's odd Chebyshev coefficients with TEXTBOOK=%i", (TEXTBOOK, odd) => {
  expect(coefficientsOf('atan', { CLENSHAW: 1, TEXTBOOK }).filter((_, order) => order % 2)).toEqual(odd);
});

test("the book's arctangents and logarithms", () => {
  expect([-256, -128, 0, 128, 255].map((x) => raw('poly:textbook-atan', 'atan', x))).toEqual([-201, -118, 0, 118, 200]);
  const logarithms = [0, 0.25, 0.5, 0.75, 1].map((x) => compute(findCore('poly:textbook'), { x }, 'ln').bits.result);
  expect(logarithms).toEqual([1n, 14624n, 26572n, 36675n, 45427n]);
});

test("the book's root of 3072 / 32768, scaled by 8 and back", () => {
  const root = raw('poly:textbook', 'sqrt', 3072 * 8);
  expect([root, (root * 11585) >> 15]).toEqual([28377, 10032]);
});

test.each([
  ['sin', 1, '1'],
  ['cos', 1, '0'],
  ['exp', 0, '1'],
  ['ln', 0.25, '0.22314453125'],
  ['sqrt', 0.5625, '0.75'],
])('%s of %f is %s', (operation, x, result) => {
  expect(compute(findCore('poly'), { x }, operation)).toMatchObject({ exact: { result }, flags: [] });
});

test.each([
  ['sin', -0.001],
  ['exp', 1.001],
  ['sqrt', 0.499],
  ['atan', -1.001],
])('%s of %f is invalid', (operation, x) => {
  expect(compute(findCore('poly'), { x }, operation)).toMatchObject({ flags: ['invalid'], violation: undefined });
});
