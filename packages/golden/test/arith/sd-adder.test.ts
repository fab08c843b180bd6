import { expect, test } from 'vitest';
import { signedDigitInteger } from '../../src/formats/signed-digits.ts';
import { evaluate, findCore, Random } from '../../src/index.ts';
import { compute } from '../helpers.ts';

test.each(['sd-adder', 'sd-adder:table', 'sd-adder:binary'])('%s: 29 + (-9) = 20', (id) => {
  expect(evaluate(findCore(id), { a: 29, b: -9 }).out.sum).toBe('20');
});

test('the variants give different digits', () => {
  const shown = (id) => signedDigitInteger(6).show(compute(findCore(id, { W: 5 }), { a: 29, b: -9 }).bits.sum);
  expect(shown('sd-adder')).not.toBe(shown('sd-adder:table'));
});

test('the table variant follows the rule for interim sums and carries, on all pairs of 4 digits', () => {
  const core = findCore('sd-adder:table', { W: 4 });
  const [operand, result] = [signedDigitInteger(4), signedDigitInteger(5)];
  const numbers = Array.from({ length: 256 }, (_, bits) => BigInt(bits)).filter((bits) => !(bits & (bits >> 4n)));
  expect(numbers).toHaveLength(3 ** 4);
  for (const a of numbers) {
    for (const b of numbers) {
      const [x, y] = [operand.digits(a), operand.digits(b)];
      const interim = x.map((digit, k) => ((digit + y[k]) % 2 === 0 ? 0 : x[k - 1] === -1 || y[k - 1] === -1 ? 1 : -1));
      const carries = [0, ...x.map((digit, k) => (digit + y[k] - interim[k]) / 2)];
      const expected = carries.map((carry, k) => carry + (interim[k] ?? 0));
      if (`${result.digits(core.model({ a, b }).sum)}` !== `${expected}`) expect.fail(`${x} plus ${y}`);
    }
  }
});

test.each(['sd-adder', 'sd-adder:table'])('%s: an operand digit reaches at most two places up', (id) => {
  const [core, result, random] = [findCore(id), signedDigitInteger(17), new Random(1)];
  const reaches = new Set();
  for (let trial = 0; trial < 1000; trial++) {
    const [a, b, bit] = [random.bits(32), random.bits(32), random.between(0, 31)];
    const [before, after] = [a, a ^ (1n << BigInt(bit))].map((a) => result.digits(core.model({ a, b }).sum));
    for (const [place, digit] of before.entries()) if (digit !== after[place]) reaches.add(place - (bit % 16));
  }
  expect([...reaches].sort()).toEqual([0, 1, 2]);
});

test('a number that needs more digits is refused', () => {
  expect(() => evaluate(findCore('sd-adder'), { a: -65536 })).toThrow('out of range');
});
