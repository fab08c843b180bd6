import { describe, expect, test } from 'vitest';
import { indexTables, rootOfMinusOne } from '../../src/cores/arith/rns/channel.ts';
import { evaluate, findCore } from '../../src/index.ts';

const resultOf = (id, parameters, operation, a, b) =>
  evaluate(findCore(id, parameters), b === undefined ? { a } : { a, b }, operation).out.result;

describe('the moduli 2, 3 and 5', () => {
  const small = { CHANNELS: 3, M1: 2, M2: 3, M3: 5 };

  test('7 is (1,1,2) and 4 is (0,1,4)', () => {
    expect([7, 4].map((a) => resultOf('rns:forward', small, 'convert', a))).toEqual(['(1,1,2)', '(0,1,4)']);
  });

  test.each([
    ['add', '(1,2,1)', '11'],
    ['sub', '(1,0,3)', '3'],
    ['mul', '(0,1,3)', '28'],
  ])('%s gives %s, which is %s', (operation, residues, value) => {
    expect(resultOf('rns:channels', small, operation, '(1,1,2)', '0, 1, 4')).toBe(residues);
    expect(resultOf('rns:index', { ...small, DECODE: 0 }, operation, 7, 4)).toBe(residues);
    expect(resultOf('rns:crt', { ...small, SIGNED: 0 }, 'convert', residues)).toBe(value);
  });

  test('signed results lie in [-15, 15)', () => {
    expect([7, 8].map((b) => resultOf('rns', small, 'add', 7, b))).toEqual(['14', '-15']);
  });
});

describe('indices modulo 17', () => {
  const prime = { CHANNELS: 1, M1: 17, DECODE: 0 };

  test('the tables to the base 3, with 16 for zero', () => {
    const { indices, zech } = indexTables(17);
    expect(indices).toEqual([16, 0, 14, 1, 12, 5, 15, 11, 10, 2, 3, 7, 13, 4, 9, 6, 8]);
    expect(zech).toEqual([14, 12, 3, 7, 9, 15, 8, 13, 16, 6, 2, 10, 5, 4, 1, 11]);
  });

  test.each([
    ['mul', 2, 4, '(10)'],
    ['add', 2, 5, '(11)'],
    ['add', 5, 12, '(16)'],
    ['mul', 0, 4, '(16)'],
    ['sub', 0, 1, '(8)'],
  ])('%s %i %i has the index %s', (operation, a, b, index) => {
    expect(resultOf('rns:zech', prime, operation, a, b)).toBe(index);
  });
});

test('QRNS modulo 13: (2+i)(3+2i) is (7,10)(0,6) = (0,8), or 4+7i', () => {
  const prime = { CHANNELS: 1, SIGNED: 0 };
  expect(evaluate(findCore('rns:qrns', { ...prime, ENCODE: 0, DECODE: 0 }), { a: '2+i', b: '3+2i' }, 'mul')).toEqual({
    in: { a: '(7,10)', b: '(0,6)' },
    out: { result: '(0,8)' },
    flags: [],
  });
  expect(resultOf('rns:qrns', prime, 'mul', '2+i', '3+2i')).toBe('4+7i');
  expect(resultOf('rns:qrns', prime, 'norm', '2+i')).toBe('5+0i');
});

test('the default moduli have the generators 2, 3, 2, 2 and the roots 5, 4, 12, 6', () => {
  expect([13, 17, 29, 37].map((prime) => indexTables(prime).powers[1])).toEqual([2, 3, 2, 2]);
  expect([13, 17, 29, 37].map(rootOfMinusOne)).toEqual([5, 4, 12, 6]);
});

test.each(['rns', 'rns:index', 'rns:zech'])('%s takes negative operands, and wraps without a flag', (id) => {
  expect(resultOf(id, {}, 'mul', -123, 456)).toBe('-56088');
  expect(evaluate(findCore(id), { a: 118566, b: 1 })).toMatchObject({ out: { result: '-118566' }, flags: [] });
});

test('a residue that is too large is refused as text, and flagged as a pattern', () => {
  const core = findCore('rns:crt');
  expect(() => evaluate(core, { a: '(13,0,0,0)' })).toThrow('out of range');
  expect(() => evaluate(core, { a: '(1,2)' })).toThrow('not a list of 4');
  expect(evaluate(core, { a: '0xd' }).flags).toEqual(['invalid']);
});

test.each([
  ['rns', { M2: 26 }, 'pairwise coprime'],
  ['rns:index', { M1: 49 }, 'must be primes'],
  ['rns:qrns', { M1: 11 }, '4k + 1'],
  ['rns:crt', { DECODE: 0 }, 'ENCODE or DECODE'],
  ['rns', { CHANNELS: 1, M1: 2 }, '3 or more'],
])('%s refuses %o', (id, parameters, message) => {
  expect(() => findCore(id, parameters)).toThrow(message);
});
