import { expect, test } from 'vitest';
import { networkOf } from '../../src/cores/arith/const-mul/model.ts';
import { findCore, Random } from '../../src/index.ts';
import { canonicDigits, digitAdders } from '../../src/math/constant-digits.ts';

function addersFor(CONSTANT) {
  const { adders, times } = networkOf(findCore('const-mul', { CONSTANT }).parameters);
  expect(times(1n)).toBe(BigInt(CONSTANT));
  expect(adders).toBeLessThanOrEqual(digitAdders(canonicDigits(CONSTANT)));
  return adders;
}

test('every odd constant of 12 bits takes at most four adders, and its negative at most one more', () => {
  for (let constant = 1; constant < 4096; constant += 2) {
    const adders = addersFor(constant);
    expect(adders, `${constant}`).toBeLessThanOrEqual(4);
    if (constant < 1024) expect(addersFor(-constant), `${-constant}`).toBeLessThanOrEqual(adders + 1);
  }
});

test('a sample of 24-bit constants takes at most seven adders', () => {
  const random = new Random(1);
  for (let count = 0; count < 20; count++) {
    expect(addersFor(random.between(2 ** 23, 2 ** 24 - 1) | 1)).toBeLessThanOrEqual(7);
  }
});
