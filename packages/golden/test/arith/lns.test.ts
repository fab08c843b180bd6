import { expect, test } from 'vitest';
import { tableEntry } from '../../src/cores/arith/lns/model.ts';
import { logarithmic } from '../../src/formats/logarithmic.ts';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';

const format = logarithmic(3, 4);

test("the book's format", () => {
  expect(format.toNumber(0b01_0_0011_0010n)).toBeCloseTo(8.724, 3);
  expect(format.parse('-8.724')).toBe(0b01_1_0011_0010n);
  expect(format.range).toMatch(/^0.003906 to 245.1 /);
  expect(format.errorUlp(format.parse('2'), 1)).toBe(16);
  for (const text of ['256', '0.003', '1e-999', '1e999']) expect(() => format.parse(text)).toThrow('out of range');
});

test('every word that is given out reads back from its text', () => {
  for (let bits = 0n; bits < 2048n; bits++) {
    expect(format.parse(format.exact(bits))).toBe(format.pack(format.unpack(bits)));
  }
});

test.each([
  [4, 89],
  [8, 2440],
])('with %i fraction bits both tables are zero from address %i on', (F, end) => {
  const isEmpty = (address) => [false, true].every((isUnlike) => tableEntry(F, address, isUnlike) === 0);
  expect([end - 1, end, end + 1, 2 * end].map(isEmpty)).toEqual([false, true, true, true]);
});

test('the table of differences starts with -73', () => expect(tableEntry(4, 1, true)).toBe(-73));

test.each([
  ['add', { a: 2, b: 2 }, '4', []],
  ['add', { a: 0, b: -2 }, '-2', []],
  ['add', { a: 3, b: -3 }, '0', []],
  ['add', { a: 128, b: 0.01 }, '128', []],
  ['add', { a: 128, b: 128 }, 'Infinity', ['overflow']],
  ['sub', { a: 2, b: 4 }, '-2', []],
  ['sub', { a: 0.0041, b: 0.0039 }, '0', ['underflow']],
  ['sub', { a: 'inf', b: 'inf' }, 'NaN', ['invalid']],
  ['mul', { a: -8, b: 0.5 }, '-4', []],
  ['mul', { a: 0, b: 'inf' }, 'NaN', ['invalid']],
  ['div', { a: 1, b: -8 }, '-0.125', []],
  ['div', { a: -1, b: 0 }, '-Infinity', ['overflow']],
  ['square', { a: -4 }, '16', []],
  ['sqrt', { a: 16 }, '4', []],
  ['sqrt', { a: -1 }, 'NaN', ['invalid']],
])('%s of %o is %s', (operation, values, result, flags) => {
  expect(compute(findCore('lns'), values, operation)).toMatchObject({ exact: { result }, flags, violation: undefined });
});

test('half an odd exponent goes to the even neighbour', () => {
  const core = findCore('lns');
  const halve = (exponent) =>
    format.unpack(core.model({ op: 5n, a: format.pack({ kind: 1, exponent }), b: 0n }).result).exponent;
  expect([1, 3, 5, -1, -3].map(halve)).toEqual([0, 2, 2, 0, -2]);
});

test('the widest format keeps its contract', () => {
  const core = findCore('lns', { I: 7, F: 8 });
  expect(worstError(core, take(stimulus(core, 1), 3000))).toBe(0.5);
});
