import { expect, test } from 'vitest';
import { evaluate, findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';

const core = findCore('num-convert');
const nibble = findCore('num-convert', { W: 4 });

test('3.625 in 4.4 format is 0011.1010', () => {
  expect(compute(findCore('num-convert:resize'), { x: 3.625 }).bits.result).toBe(0b0011_1010n);
});

test.each([
  // ROUND, SATURATE, x, shift, result, overflow
  [1, 1, 0.03125, 0, '0.0625', false],
  [1, 1, -0.03125, 0, '0', false],
  [0, 1, -0.03125, 0, '-0.0625', false],
  [1, 1, 7.96875, 0, '7.9375', true],
  [1, 1, -8.03125, 0, '-8', false],
  [0, 1, -8.03125, 0, '-8', true],
  [1, 0, 9, 0, '-7', true],
  [1, 1, 100, -4, '6.25', false],
  [1, 1, -0.00390625, 11, '-8', false],
  [1, 1, -0.00390625, 15, '-8', true],
])('ROUND=%i SATURATE=%i resizes %d, shifted by %i, to %s', (ROUND, SATURATE, x, shift, result, overflows) => {
  const { out, flags } = evaluate(findCore('num-convert:resize', { ROUND, SATURATE }), { x, shift });
  expect([out.result, flags]).toEqual([result, overflows ? ['overflow'] : []]);
});

test.each([
  ['sign-magnitude', 0b0101n, 0b1101n],
  ['ones-complement', 0b0101n, 0b1010n],
  ['biased', 0b1100n, 0b0010n],
  ['diminished-one', 0b0100n, 0b1011n],
])('the %s codes of 5 and -5', (code, positive, negative) => {
  expect([5, -5].map((x) => compute(nibble, { x }, `to-${code}`).bits.result)).toEqual([positive, negative]);
  expect([positive, negative].map((x) => evaluate(nibble, { x }, `from-${code}`).out.result)).toEqual(['5', '-5']);
});

test('minus zero decodes to zero, and diminished-one zero is its extra bit', () => {
  expect(evaluate(core, { x: '0x8000' }, 'from-sign-magnitude').out.result).toBe('0');
  expect(evaluate(core, { x: '0xffff' }, 'from-ones-complement').out.result).toBe('0');
  expect(evaluate(core, { x: 0 }, 'to-diminished-one').out).toEqual({ result: '0', zero: '1' });
  expect([0, 1].map((zero) => evaluate(core, { x: 0, zero }, 'from-diminished-one').out.result)).toEqual(['1', '0']);
});

test.each([
  ['to-sign-magnitude', -32768, 'overflow'],
  ['to-ones-complement', -32768, 'overflow'],
  ['to-biased', -32768, 'overflow'],
  ['from-biased', '0xffff', 'overflow'],
  ['from-diminished-one', '0x7fff', 'overflow'],
  ['to-2421', '0x00a0', 'invalid'],
  ['from-2421', '0x0005', 'invalid'],
  ['from-gray', '0x7000', 'invalid'],
])('%s of %s raises %s', (operation, x, flag) => {
  expect(evaluate(core, { x }, operation).flags).toEqual([flag]);
});

const digitCodes = (code) => Array.from({ length: 10 }, (_, x) => Number(evaluate(nibble, { x }, code).out.result));

test("2421 codes 5 as 1011, has those weights, and is its own nines' complement", () => {
  const codes = digitCodes('to-2421');
  expect(codes[5]).toBe(0b1011);
  expect(codes.map((code) => (code & 7) + 2 * (code >> 3))).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(codes.map((code) => code ^ 15)).toEqual(codes.toReversed());
});

test('the Gray digits are a cycle of ten with one bit between neighbours', () => {
  const codes = digitCodes('to-gray');
  expect(codes).toEqual([0x0, 0x1, 0x3, 0x2, 0x6, 0xe, 0xa, 0xb, 0x9, 0x8]);
  for (const [digit, code] of codes.entries()) expect([1, 2, 4, 8]).toContain(code ^ codes[(digit + 1) % 10]);
});
