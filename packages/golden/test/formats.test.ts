import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { binaryFloat, choice, fixed, integer, Precise, radians, turns, UsageError } from '../src/index.ts';

fc.configureGlobal({ seed: 1, numRuns: 300 });

describe('fixed point', () => {
  const q14 = fixed({ width: 16, fraction: 14, signed: true });

  test('the exact text of any pattern reads back as that pattern', () => {
    const layouts = fc.record({
      width: fc.integer({ min: 2, max: 130 }),
      fraction: fc.integer({ min: -8, max: 140 }),
      signed: fc.boolean(),
    });
    fc.assert(
      fc.property(layouts, fc.bigInt(), (layout, value) => {
        const bits = BigInt.asUintN(layout.width, value);
        expect(fixed(layout).parse(fixed(layout).exact(bits))).toBe(bits);
      }),
    );
  });

  test.each([
    ['1', 0x4000n],
    ['-2', 0x8000n],
    [' +.5 ', 0x2000n],
    ['\u22122.5e\u22121', 0xf000n],
    ['0.000030517578125', 0n],
    ['0.000091552734375', 2n],
    ['1e-9999', 0n],
    ['0x1.8p-1', 0x3000n],
    ['-0X.8P+1', 0xc000n],
    ['0x3p-15', 2n],
  ])('reads %j, with ties to even', (text, bits) => expect(q14.parse(text)).toBe(bits));

  test.each(['2', '-2.0001', '1e9999'])('refuses %s with the range', (text) => {
    expect(() => q14.parse(text)).toThrow(expect.objectContaining({ fix: 'Use a value from -2 to 1.99994.' }));
  });

  test.each(['', '.', 'abc', '1e', '1 2', 'NaN', '1e999999999', '1'.repeat(3000)])('refuses bad text %#', (text) => {
    expect(() => q14.parse(text)).toThrow(UsageError);
  });

  test.each(['0x1.8', '0xp1', '0x1p', '0x1p1.5', '0x1p99999'])('refuses the hexadecimal float %s', (text) => {
    expect(() => q14.parse(text)).toThrow(UsageError);
  });

  test('errors agree for each kind of reference', () => {
    expect(q14.errorUlp(0x4001n, 1)).toBe(1);
    expect(q14.errorUlp(0x4001n, 1n)).toBe(1);
    expect(q14.errorUlp(0xffffn, new Precise(0))).toBe(-1);
    expect(integer(100, false).errorUlp(2n ** 90n + 3n, new Precise((2n ** 90n).toString()))).toBe(3);
  });
});

describe('angles', () => {
  test.each([
    ['0.25', 0x4000n],
    ['90deg', 0x4000n],
    ['-90°', 0xc000n],
    ['3.14159265 rad', 0x8000n],
    ['1 turn', 0n],
  ])('%s', (text, bits) => expect(turns(16).parse(text)).toBe(bits));

  test('more than a turn is refused, not wrapped', () => expect(() => turns(16).parse('45')).toThrow('out of range'));

  test('errors go the short way round', () => {
    expect(turns(16).errorUlp(0n, -1 / 65536)).toBe(1);
    expect(turns(16).errorUlp(65535n, new Precise(0))).toBe(-1);
  });

  test('radians take other units too', () => {
    expect(radians({ width: 16, fraction: 13, signed: true }).parse('180deg')).toBe(25736n);
  });
});

describe('binary floating point', () => {
  const [single, double] = [binaryFloat(8, 23), binaryFloat(11, 52)];
  const bitsOf = (value) => new BigUint64Array(Float64Array.of(value).buffer)[0];

  test('reads decimal text as JavaScript does', () => {
    fc.assert(
      fc.property(
        fc.bigInt({ min: -(10n ** 25n), max: 10n ** 25n }),
        fc.integer({ min: -360, max: 280 }),
        (digits, exponent) => {
          expect(double.parse(`${digits}e${exponent}`)).toBe(bitsOf(Number(`${digits}e${exponent}`)));
        },
      ),
    );
  });

  test('reads hexadecimal floats, and rounds them once', () => {
    fc.assert(
      fc.property(fc.maxSafeNat(), fc.integer({ min: -170, max: 120 }), (mantissa, power) => {
        const text = `-0x.${mantissa.toString(16).padStart(14, '0')}p${power}`;
        expect(single.toNumber(single.parse(text))).toBe(Math.fround(-mantissa * 2 ** (power - 56)));
      }),
    );
    expect(['0x1p-1074', '0x1.fffffffffffffp+1023'].map(double.parse)).toEqual([1n, bitsOf(Number.MAX_VALUE)]);
  });

  test('sNaN has its quiet bit clear, even with two fraction bits', () => {
    expect(['sNaN', '-snan'].map(single.parse)).toEqual([0x7fa00000n, 0xffa00000n]);
    expect(binaryFloat(3, 2).parse('sNaN')).toBe(0b011101n);
  });

  test('values are exact', () => {
    fc.assert(
      fc.property(fc.float({ noNaN: true }), (value) => {
        const bits = BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
        expect(single.toNumber(bits)).toBe(value);
        expect(single.parse(single.exact(bits))).toBe(bits);
      }),
    );
    expect([0x80000000n, 0x7f800000n, 0xffc00001n, 0x3dcccccdn].map(single.exact)).toEqual([
      '-0',
      'Infinity',
      'NaN',
      '0.100000001490116119384765625',
    ]);
  });

  test('an ulp is that of the reference', () => {
    for (const reference of [1 - 2 ** -24, new Precise(1).minus(new Precise(2).pow(-24))]) {
      expect(single.errorUlp(0x3f800000n, reference)).toBe(1);
    }
    expect(single.errorUlp(3n, 0)).toBe(3);
  });

  test('overflow is refused', () => expect(() => single.parse('3.5e38')).toThrow('out of range'));
});

test('a choice takes a name or its code, and suggests a name', () => {
  const rounding = choice(['nearest', 'zero'], 1);
  expect([rounding.parse('Zero'), rounding.parse('0')]).toEqual([1n, 0n]);
  expect(() => rounding.parse('neerest')).toThrow(
    expect.objectContaining({ fix: expect.stringContaining('Did you mean nearest?') }),
  );
});
