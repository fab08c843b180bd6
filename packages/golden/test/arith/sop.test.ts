import { describe, expect, test } from 'vitest';
import { runningSums } from '../../src/cores/arith/sop/model.ts';
import { fixedList } from '../../src/formats/fixed-list.ts';
import { findCore, integer } from '../../src/index.ts';
import { compute } from '../helpers.ts';

function sumOf(core, values) {
  const { exact, flags, violation } = compute(core, values);
  expect(violation).toBeUndefined();
  return [exact.sum, ...flags].join(' ');
}

test.each([
  [{ SIGNED: 0, W: 3, C0: 2 }, [1n, 3n, 7n], [6n, 14n, 18n]],
  [{ SIGNED: 1, W: 4, C0: -2 }, [1n, -3n, 7n], [2n, 4n, 20n, -4n]],
])('the worked example %o', (parameters, x, sums) => {
  const distributed = findCore('sop:da', { N: 3, C1: 3, C2: 1, ...parameters });
  expect(runningSums(x, distributed.parameters)).toEqual(sums);
  expect(sumOf(distributed, { x })).toBe(`${sums.at(-1)}`);
  expect(sumOf(findCore('sop'), { x, c: [parameters.C0, 3, 1] })).toBe(`${sums.at(-1)}`);
});

test('40 bits hold 511 products of the most negative operands, not 512', () => {
  const after = (earlier) => sumOf(findCore('sop'), { x: -32768, c: -32768, addend: earlier * 2 ** 30 });
  expect(after(510)).toBe(`${511 * 2 ** 30}`);
  expect(after(511)).toBe(`${-512 * 2 ** 30} overflow`);
});

test('only the final sum has to fit', () =>
  expect(sumOf(findCore('sop'), { x: [1, -1], c: [9, 9], addend: 2 ** 39 - 1 })).toBe(`${2 ** 39 - 1}`));

test('log2 N more bits hold any sum of distributed arithmetic', () => {
  const largest = { C0: -128, C1: -128, C2: -128, C3: -128 };
  const x = [-128, -128, -128, -128];
  expect(sumOf(findCore('sop:da', largest), { x })).toBe('65536');
  expect(sumOf(findCore('sop:da', { ...largest, K: 1 }), { x })).toBe('-65536 overflow');
});

test.each([
  [{ C2: 128 }, /C2 must be a value of WC bits, from -128 to 127/],
  [{ SIGNED: 0 }, /C3 must be/],
  [{ BITS: 3 }, /BITS must be a divisor of W/],
  [{ N: 17 }, /N must be at most 16/],
])('distributed arithmetic with %o is refused', (parameters, message) =>
  expect(() => findCore('sop:da', parameters)).toThrow(message),
);

describe('a list of numbers', () => {
  const list = fixedList(integer(4, true), 3);

  test.each(['1,-3', '1 -3 0', '[1, -3]', ' 1; -3 '])('reads "%s"', (text) => {
    expect(list.parse(text)).toBe(0x0d1n);
    expect(list.exact(list.parse(text))).toBe('1 -3 0');
  });

  test.each(['1,2,3,4', '1,,2', '1.2', '', '8', 'one'])('refuses "%s"', (text) =>
    expect(() => list.parse(text)).toThrow(expect.objectContaining({ exitCode: 2 })),
  );
});
