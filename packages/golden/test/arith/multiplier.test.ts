import { describe, expect, test } from 'vitest';
import { boothDigitCount, boothDigits } from '../../src/cores/arith/multiplier/model.ts';
import { wallaceLevels } from '../../src/cores/arith/multiplier/variants.ts';
import { findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';

function product(id, a, b, parameters = {}) {
  const { exact, violation } = compute(findCore(id, parameters), { a, b });
  expect(violation).toBeUndefined();
  return exact.product;
}

test.each([
  [5, 11, '55'],
  [5, 9, '45'],
  [-5, 9, '-45'],
  [5, -9, '-45'],
  [-5, -9, '45'],
  [-32768, -32768, '1073741824'],
  [-32768, 32767, '-1073709056'],
])('%d times %d is %s', (a, b, expected) => expect(product('multiplier', a, b)).toBe(expected));

test('the top bit of an unsigned operand has positive weight', () =>
  expect(product('multiplier', 65535, 255, { SIGNED: 0, WB: 8 })).toBe('16711425'));

test('a complex product has a bit to spare for the most negative operands', () => {
  expect(product('multiplier:complex3', '1+2i', '3+4i')).toBe('-5+10i');
  expect(product('multiplier:complex4', '-32768-32768i', '-32768-32768i')).toBe('0+2147483648i');
});

describe('Booth digits', () => {
  test('of -10 are -2, 2, -1', () => expect(boothDigits(-10n, 3)).toEqual([-2n, 2n, -1n]));

  test('of an unsigned operand are one more', () => {
    expect([true, false].map((isSigned) => boothDigitCount(6, isSigned))).toEqual([3, 4]);
    expect(boothDigits(63n, 4)).toEqual([-1n, 0n, 0n, 1n]);
  });
});

test('1 to 6 levels of a Wallace tree absorb 3, 4, 6, 9, 13 and 19 rows', () => {
  const most = [3, 4, 6, 9, 13, 19];
  expect(most.map(wallaceLevels)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(most.map((rows) => wallaceLevels(rows + 1))).toEqual([2, 3, 4, 5, 6, 7]);
});

test.each([
  ['multiplier:additive', { W: 16 }, /W must be at most 10/],
  ['multiplier:wallace', { WB: 8 }, /WB must be W/],
  ['multiplier:booth', { COMPLEX: 1 }, /VARIANT must be 0 or 1/],
  ['multiplier:complex3', { SIGNED: 0 }, /SIGNED must be 1/],
  ['multiplier', { LEVEL_REGS: 1 }, /LEVEL_REGS must be 0/],
])('%s with %o is refused', (id, parameters, message) => expect(() => findCore(id, parameters)).toThrow(message));
