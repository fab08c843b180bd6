import { expect, test } from 'vitest';
import { evaluate, findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';

test.each([
  ['mod-adder', 200, 100, '49'],
  ['mod-adder', 250, 1, '0'],
  ['mod-adder', 250, 250, '249'],
  ['mod-adder:mersenne', 200, 100, '45'],
  // All ones would be a second zero.
  ['mod-adder:mersenne', 200, 55, '0'],
  ['mod-adder:fermat', 200, 100, '43'],
  ['mod-adder:fermat', 256, 1, '0'],
  ['mod-adder:fermat', 0, 256, '256'],
  ['mod-adder:fermat', 7, 0, '7'],
  ['mod-adder:fermat', 0, 0, '0'],
])('%s: %i + %i = %s', (id, a, b, sum) => {
  expect(evaluate(findCore(id), { a, b })).toMatchObject({ out: { sum }, flags: [] });
});

test('a diminished-one code is one below its value, and zero is the top bit', () => {
  const codeOf = (a) => compute(findCore('mod-adder:fermat'), { a, b: 0 }).bits.sum;
  expect([1, 256, 0].map(codeOf)).toEqual([0n, 0xffn, 0x100n]);
});

test.each([
  ['mod-adder', '0xfb'],
  ['mod-adder:mersenne', '0xff'],
  ['mod-adder:fermat', '0x101'],
])('%s flags the code %s', (id, b) => {
  expect(evaluate(findCore(id), { a: 1, b }).flags).toEqual(['invalid']);
});

test.each([
  ['mod-adder:rom', 1025, 'at most 1024'],
  ['mod-adder:mersenne', 251, 'one below a power of two'],
  ['mod-adder:fermat', 255, 'one above a power of two'],
  ['mod-adder:fermat', 2, 'must be odd'],
])('%s refuses M=%i', (id, M, message) => {
  expect(() => findCore(id, { M })).toThrow(message);
});
