// Densely packed decimal, IEEE 754-2008 tables 3.3 and 3.4. A row gives the bits of a declet, highest first, for one
// choice of digits that are 8 or 9. The letters are bits of the three digits, which are 0abc, 0def and 0ghi when small.
// A dot is written as 0 and read as anything, which makes the 24 non-canonical declets.
const LAYOUTS = [
  'abcdef0ghi',
  'abcdef100i',
  'abcghf101i',
  'abc10f111i',
  'ghcdef110i',
  'dec01f111i',
  'ghc00f111i',
  '..c11f111i',
];

const declets: number[] = [];
const values: number[] = [];

for (let value = 0; value < 1000; value++) {
  const digits = [...`${value}`.padStart(3, '0')].map(Number);
  const layout = LAYOUTS[digits.reduce((row, digit) => 2 * row + (digit >> 3), 0)] as string;
  const lowBits = digits.map((digit) => (digit & 7).toString(2).padStart(3, '0')).join('');
  const pattern = layout.replace(/[a-i]/g, (letter) => lowBits.charAt('abcdefghi'.indexOf(letter)));
  for (const free of ['11', '10', '01', '00']) {
    const declet = Number.parseInt(pattern.replace('..', free), 2);
    declets[value] = declet;
    values[declet] = value;
  }
}

/** The low `3 * count` digits of a value as `count` canonical declets. */
export function toDeclets(value: bigint, count: number): bigint {
  let bits = 0n;
  for (let index = 0, rest = value; index < count; index++, rest /= 1000n) {
    bits |= BigInt(declets[Number(rest % 1000n)] as number) << BigInt(10 * index);
  }
  return bits;
}

/** The value of the low `count` declets. */
export function fromDeclets(bits: bigint, count: number): bigint {
  let value = 0n;
  for (let index = count - 1; index >= 0; index--) {
    value = 1000n * value + BigInt(values[Number((bits >> BigInt(10 * index)) & 1023n)] as number);
  }
  return value;
}
