import { expect, test } from 'vitest';
import { decimalFloat } from '../../src/formats/decimal-float.ts';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';

const core = findCore('decimal-log');
const PRESETS = ['decimal-log:decimal32', 'decimal-log', 'decimal-log:decimal128'].map((id) => [id, findCore(id)]);

test.each([
  ['0.5', '-0.3010299956639812', ['inexact']],
  ['2', '0.3010299956639812', ['inexact']],
  ['0.4999', '-0.3011168632474098', ['inexact']],
  ['1.05', '0.02118929906993807', ['inexact']],
  ['0.9999999999999999', '-4.342944819032518E-17', ['inexact']],
  ['1.000000000000001', '4.342944819032516E-16', ['inexact']],
  ['9.999999999999999E+9', '10.00000000000000', ['inexact']],
  ['2E-398', '-397.6989700043360', ['inexact']],
  ['1.000', '0', []],
  ['0', '-Infinity', ['divide_by_zero']],
  ['-0E+5', '-Infinity', ['divide_by_zero']],
  ['-1', 'NaN', ['invalid']],
  ['-Infinity', 'NaN', ['invalid']],
  ['Infinity', 'Infinity', []],
  ['NaN', 'NaN', []],
  ['sNaN', 'NaN', ['invalid']],
])('log10(%s) = %s', (x, result, flags) => {
  expect(compute(core, { x })).toMatchObject({ exact: { result }, flags, violation: undefined });
});

test.each(PRESETS)('%s is below 0.77 ulp in DIGITS + 3 cycles', (_, preset) => {
  expect(worstError(preset, take(stimulus(preset, 2), 1500))).toBeLessThan(0.77);
  expect(preset.timing.latency).toBe(preset.parameters.DIGITS + 3);
});

test.each(PRESETS)('%s is exact on powers of ten', (_, preset) => {
  const { digits, minExponent, maxExponent } = decimalFloat(preset.parameters.DIGITS);
  for (let power = minExponent; power < maxExponent + digits; power += digits > 16 ? 37 : 1) {
    const zeros = Math.min(power - minExponent, Math.abs(power) % digits);
    const x = `1${'0'.repeat(zeros)}e${power - zeros}`;
    expect(compute(preset, { x }), x).toMatchObject({ exact: { result: `${power}` }, flags: [] });
  }
});

test('results on both sides of 1, 10 and 100, where rounding lengthens the integer part', () => {
  const { parse } = decimalFloat(16);
  const operands = [1, -1, 10, -10, 100, -100].flatMap((power) =>
    [1n, 2n, 5n, 11n, 12n, 115n, 116n, 999n].flatMap((step) => [
      { x: parse(`${10n ** 16n - step}e${power - 16}`) },
      { x: parse(`${10n ** 15n + step}e${power - 15}`) },
    ]),
  );
  expect(worstError(core, operands)).toBeLessThan(0.77);
});

test.each([
  ['a declet', '0x22380000000003ff', compute(core, { x: 999 }).bits.result],
  ['an infinity', '0x7bffffffffffffff', 0x7800000000000000n],
  ['a NaN, which keeps its sign and payload', '0xffff0000000003ff', 0xfc030000000000ffn],
])('takes a non-canonical encoding of %s', (_, x, result) => {
  expect(compute(core, { x })).toMatchObject({ bits: { result }, violation: undefined });
});
