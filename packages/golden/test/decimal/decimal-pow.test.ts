import { describe, expect, test } from 'vitest';
import { decimalFloat } from '../../src/formats/decimal-float.ts';
import { assess, findCore, findOperation, parseOperands, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { POW_CASES, readCase } from './decimal-pow-cases.ts';

const core = findCore('decimal-pow');

describe.each(Object.entries(POW_CASES))('%s', (_, cases) => {
  test.each(cases)('%s = %s', (line, result, flags) => {
    const [name, values] = readCase(line);
    expect(compute(core, values, name)).toMatchObject({ exact: { result }, flags, violation: undefined });
  });
});

test.each([
  ['0x2230000000000534', '0x2234000000000021', 0x2607ddfc3c8d9c0fn],
  ['0x222c0000000000a5', '0x2238000000000003', 0x22140000001774a5n],
  ['0x7c00000000000012', '0xfe000000000003ff', 0xfc000000000000ffn],
])('the encoding of %s to the power %s', (x, y, result) => {
  expect(compute(core, { x, y }).bits.result).toBe(result);
});

test.each(['decimal-pow:decimal32', 'decimal-pow', 'decimal-pow:decimal128'])('%s is within 0.55 ulp', (id) => {
  const preset = findCore(id);
  expect(worstError(preset, take(stimulus(preset, 2), 3000))).toBeLessThanOrEqual(0.55);
});

test('the reference refuses a result that is rounded the wrong way', () => {
  const format = decimalFloat(16);
  const violation = (rounding, text) =>
    assess(core, parseOperands(core, findOperation(core, 'exp'), { x: '1', rounding }), {
      result: format.parse(text),
      inexact: 1n,
    }).violation;
  expect(violation('up', '2.718281828459045')).toMatch('off by');
  expect(violation('down', '2.718281828459046')).toMatch('off by');
  expect(violation('ties-even', '2.718281828459046')).toMatch('off by');
});

test('the spec names the patent', () => {
  expect(core.spec.notice).toMatch('8,788,560');
});
