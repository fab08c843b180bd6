import { describe, expect, test } from 'vitest';
import { networkOf } from '../../src/cores/arith/const-mul/model.ts';
import { configureFromParameters, findCore } from '../../src/index.ts';
import { canonicDigits, nonzeroDigits, optimalDigits } from '../../src/math/constant-digits.ts';
import { compute } from '../helpers.ts';

const adders = (id, CONSTANT) => networkOf(findCore(id, { CONSTANT }).parameters).adders;
const oddBelow256 = Array.from({ length: 128 }, (_, half) => 2 * half + 1);

function result(core, x) {
  const { exact, violation } = compute(core, { x });
  expect(violation).toBeUndefined();
  return Number(exact.result);
}

describe('signed digits', () => {
  test('15 is 16 - 1, and 27 is 32 - 4 - 1', () => {
    expect(canonicDigits(15)).toEqual({ plus: 16, minus: 1 });
    expect(canonicDigits(27)).toEqual({ plus: 32, minus: 4 + 1 });
  });

  test('the optimal form keeps 3 as 2 + 1, and makes 11 into 8 + 2 + 1', () => {
    expect([3, 11, 7].map(optimalDigits)).toEqual([
      { plus: 3, minus: 0 },
      { plus: 11, minus: 0 },
      { plus: 8, minus: 1 },
    ]);
  });

  test('canonic digits never touch, and the optimal form has as many with no more subtractions', () => {
    const subtractions = ({ minus }) => nonzeroDigits({ plus: 0, minus });
    const faulty = Array.from({ length: 4096 }, (_, index) => index + 1).filter((constant) => {
      const [canonic, optimal] = [canonicDigits(constant), optimalDigits(constant)];
      const places = canonic.plus | canonic.minus;
      return (
        places & (places >> 1) ||
        optimal.plus & optimal.minus ||
        nonzeroDigits(optimal) !== nonzeroDigits(canonic) ||
        subtractions(optimal) > subtractions(canonic)
      );
    });
    expect(faulty).toEqual([]);
  });

  test('eight odd constants below 256 need four adders', () =>
    expect(oddBelow256.filter((constant) => adders('const-mul:csd', constant) === 4)).toEqual([
      171, 173, 179, 181, 203, 205, 211, 213,
    ]));
});

describe('adder graphs', () => {
  test('93 needs 4 adders in binary, 3 in CSD and 2 as 3 times 31', () => {
    expect([':binary', ':csd', ':optimal-csd', ''].map((preset) => adders(`const-mul${preset}`, 93))).toEqual([
      4, 3, 3, 2,
    ]);
    expect(findCore('const-mul').parameters).toMatchObject({ VIA1: 3, VIA2: 0 });
  });

  test('of the odd constants below 256, 1, 13, 64 and 50 cost 0, 1, 2 and 3 adders', () => {
    const costs = oddBelow256.map((constant) => adders('const-mul', constant));
    expect([0, 1, 2, 3].map((cost) => costs.filter((found) => found === cost).length)).toEqual([1, 13, 64, 50]);
  });

  test.each([
    [189, 2],
    [186, 2],
    [-93, 2],
    [-85, 3],
    [683, 4],
    [14709, 5],
  ])('%d takes %d adders and is exact', (CONSTANT, cost) => {
    expect(adders('const-mul', CONSTANT)).toBe(cost);
    expect(result(findCore('const-mul', { CONSTANT }), -32768)).toBe(-32768 * CONSTANT);
  });

  test("a board's parameters lead back to the constant alone", () => {
    const core = findCore('const-mul', { CONSTANT: 683 });
    expect(configureFromParameters(core.spec, core.parameters).label).toBe('const-mul -P CONSTANT=683');
  });
});

describe('7/8 rounds once, at the end', () => {
  test.each([
    ['down', 0, [3, -4, 6, -7]],
    ['to nearest', 1, [4, -3, 6, -6]],
    ['towards zero', 2, [3, -3, 6, -6]],
  ])('%s', (_, ROUND, expected) =>
    expect([4, -4, 7, -7].map((x) => result(findCore('const-mul:fraction', { ROUND }), x))).toEqual(expected),
  );

  test('so it differs from the orders that round each term', () => {
    const orders = (x, over, ROUND) => [
      BigInt(result(findCore('const-mul:fraction', { ROUND }), x)),
      over(x, 3n) * 7n,
      over(x, 1n) + over(x, 2n) + over(x, 3n),
      x - over(x, 3n),
    ];
    const divided = (x, places) => x / (1n << places);
    expect(orders(4n, divided, 2)).toEqual([3n, 0n, 3n, 4n]);
    expect(orders(-4n, divided, 2)).toEqual([-3n, 0n, -3n, -4n]);
    expect(orders(-4n, (x, places) => x >> places, 0)).toEqual([-4n, -7n, -4n, -3n]);
  });
});

test.each([
  [{ CONSTANT: 0 }, /CONSTANT must be other than 0/],
  [{ MINUS: 2 }, /MINUS must be the negative digits/],
  [{ VIA1: 11 }, /VIA1 must be one adder/],
  [{ VIA1: 5 }, /CONSTANT must be one adder/],
])('%o is refused', (parameters, message) => expect(() => findCore('const-mul', parameters)).toThrow(message));
