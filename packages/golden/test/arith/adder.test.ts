import { expect, test } from 'vitest';
import { evaluate, findCore } from '../../src/index.ts';

test.each([
  // SIGNED, SATURATE, operation, a, b, sum, overflow
  [1, 0, 'add', 7, 1, '-8', true],
  [1, 1, 'add', 7, 1, '7', true],
  [1, 1, 'add', -8, -1, '-8', true],
  [1, 1, 'sub', 0, -8, '7', true],
  [1, 1, 'sub', -1, -8, '7', false],
  [0, 0, 'add', 15, 1, '0', true],
  [0, 1, 'add', 15, 1, '15', true],
  [0, 1, 'sub', 3, 4, '0', true],
])('4 bits, SIGNED=%i SATURATE=%i: %s %i %i gives %s', (SIGNED, SATURATE, operation, a, b, sum, overflows) => {
  const { out, flags } = evaluate(findCore('adder', { W: 4, SIGNED, SATURATE }), { a, b }, operation);
  expect([out.sum, flags]).toEqual([sum, overflows ? ['overflow'] : []]);
});

test.each([
  ['add', 0x12ff + 0x0101],
  ['sub', 0x1200 - 0x0101],
])('the carry of %s joins two words into one', (operation, whole) => {
  const core = findCore('adder', { W: 8, SIGNED: 0 });
  const low = evaluate(core, { a: operation === 'add' ? 0xff : 0, b: 1 }, operation).out;
  const high = evaluate(core, { a: 0x12, b: 1, carry: low.carry }, operation).out;
  expect(256 * Number(high.sum) + Number(low.sum)).toBe(whole);
});

test('segments of at most 16 bits add 1, 2 and 3 stages at 31, 46 and 61 bits', () => {
  expect([31, 46, 61].map((W) => findCore('adder:pipelined', { W, SEGMENT: 16 }).timing.latency)).toEqual([2, 3, 4]);
});

test('full lookahead is refused above 64 bits', () => {
  expect(() => findCore('adder:lookahead', { W: 65 })).toThrow('at most 64');
});
