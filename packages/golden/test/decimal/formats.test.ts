import { describe, expect, test } from 'vitest';
import { bcdFixed } from '../../src/formats/bcd-fixed.ts';
import { decimalFloat } from '../../src/formats/decimal-float.ts';
import { fromDeclets, toDeclets } from '../../src/formats/dpd.ts';
import { Random } from '../../src/index.ts';
import { Precise } from '../../src/math/real.ts';

const decimal64 = decimalFloat(16);

describe('declets', () => {
  // The standard's decoding table in arithmetic, where the codec works from its encoding table.
  function decode(declet) {
    const [high, middle, low] = [(declet >> 7) & 6, (declet >> 4) & 6, declet & 6];
    const pairs = !(declet & 8)
      ? [high, middle, low]
      : ({ 0: [high, middle, 8], 2: [high, 8, middle], 4: [8, middle, high] }[low] ??
        { 0: [8, 8, high], 2: [8, high, 8], 4: [high, 8, 8], 6: [8, 8, 8] }[middle]);
    return 100 * (pairs[0] + ((declet >> 7) & 1)) + 10 * (pairs[1] + ((declet >> 4) & 1)) + pairs[2] + (declet & 1);
  }
  const all = Array.from({ length: 1024 }, (_, declet) => declet);

  test('all 1,024 decode as the standard says', () => {
    expect(all.map((declet) => Number(fromDeclets(BigInt(declet), 1)))).toEqual(all.map(decode));
  });

  test('1,000 are canonical, and the other 24 lose their top two bits', () => {
    const again = (declet) => Number(toDeclets(fromDeclets(BigInt(declet), 1), 1));
    const changed = all.filter((declet) => again(declet) !== declet);
    expect(changed).toHaveLength(24);
    expect(changed.map(again)).toEqual(changed.map((declet) => declet & 0xff));
  });
});

describe('IEEE decimal', () => {
  test.each([
    [7, '-7.50', 0xa23003d0n],
    [7, '9.999999E+96', 0x77f3fcffn],
    [16, '12.34', 0x2230000000000534n],
    [16, '195.7770748667881', 0x2607ddfc3c8d9c0fn],
    [16, '7.500000000000000', 0x3dfe800000000000n],
    [16, '9.999999999999999E+384', 0x77fcff3fcff3fcffn],
    [16, '1E-398', 1n],
    [16, '-0', 0xa238000000000000n],
    [16, '-Infinity', 0xf800000000000000n],
    [16, 'NaN', 0x7c00000000000000n],
    [16, 'sNaN', 0x7e00000000000000n],
    [34, '1', 0x22080000000000000000000000000001n],
    [34, '9.999999999999999999999999999999999E+6144', 0x77ffcff3fcff3fcff3fcff3fcff3fcffn],
  ])('%i digits: %s', (digits, text, bits) => {
    expect(decimalFloat(digits).parse(text)).toBe(bits);
    expect(decimalFloat(digits).exact(bits)).toBe(text);
  });

  test.each([
    ['9007199254740993', '9007199254740993'],
    ['1.0000000000000005', '1.000000000000000'],
    ['1.00000000000000050000000000001', '1.000000000000001'],
    ['9.9999999999999995', '10.00000000000000'],
    ['1e384', '1.000000000000000E+384'],
    ['15e-399', '2E-398'],
    ['1e-9999', '0E-398'],
    ['0e9999', '0E+369'],
  ])('%s is read as %s', (text, stored) => {
    expect(decimal64.exact(decimal64.parse(text))).toBe(stored);
  });

  test.each(['1e385', '9.9999999999999995e384', 'ten', ''])('"%s" is refused', (text) => {
    expect(() => decimal64.parse(text)).toThrow(/out of range|not a number/);
  });

  test.each([7, 16, 34])('text of %i digits keeps the cohort', (digits) => {
    const [format, random] = [decimalFloat(digits), new Random(digits)];
    const numbers = Array.from({ length: 500 }, () => format.sample(random)).filter(
      (bits) => format.fields(bits).kind === 'finite',
    );
    expect(numbers.map((bits) => format.parse(format.exact(bits)))).toEqual(numbers);
  });

  test('an ulp is that of the true value, and stops shrinking at the subnormals', () => {
    expect(decimal64.errorUlp(decimal64.parse('1'), new Precise('0.99999999999999995'))).toBe(0.5);
    expect(decimal64.errorUlp(decimal64.parse('0'), new Precise('2.5e-399'))).toBe(-0.25);
  });
});

test("fixed BCD is in ten's complement, and has no value where a nibble is above 9", () => {
  const format = bcdFixed(7);
  expect(['0.5', '-0.25', '0.12345675'].map(format.parse)).toEqual([0x05000000n, 0x97500000n, 0x01234568n]);
  expect([0x99999999n, 0x0000000an].map(format.exact)).toEqual(['-0.0000001', 'NaN']);
  expect(() => format.parse('5')).toThrow('out of range');
});

test('a signalling NaN keeps its sign', () => expect(decimalFloat(16).parse('-sNaN')).toBe(0xfe00000000000000n));
