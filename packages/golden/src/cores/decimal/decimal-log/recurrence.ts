import { dropDigits, lowDigits, pow10, roundDigits, signedDigits } from '../../../math/decimal-digits.ts';

/** Two words of equal length whose sum counts. The digits of `carries` are 0 or 1. */
type CarrySave = readonly [sum: bigint, carries: bigint];

/** Mirrors sa_bcd_carry_save. */
function addCarrySave([sum, carries]: CarrySave, addend: bigint, carry: boolean, length: number): CarrySave {
  const texts = [sum, carries, addend].map((word) => `${word}`.padStart(length, '0'));
  let [digits, leaving] = ['', ''];
  for (let index = 0; index < length; index++) {
    const total = texts.reduce((partial, text) => partial + text.charCodeAt(index) - 48, 0);
    digits += total % 10;
    leaving += total > 9 ? '1' : '0';
  }
  return [BigInt(digits), BigInt(`${leaving.slice(1)}${Number(carry)}`)];
}

/** Mirrors sa_decimal_log_digits: the digits of rows `skip + 1` to `skip + 1 + digits`. */
export function logDigits(scaled: bigint, skip: number, firstDigit: number, digits: number): number[] {
  const fraction = digits + 2;
  const length = fraction + 2;
  const tenth = pow10(fraction - 1);
  let sum = (pow10(digits) - scaled) * pow10(skip + 3) - 1n;
  let carries = 1n;
  const selected = [skip === 0 ? firstDigit : Number(roundDigits(sum, fraction))];

  for (let places = skip; places < skip + digits; places++) {
    const digit = selected.at(-1) as number;
    const size = Math.abs(digit);
    const coarse = size > 7 ? 10 : size > 2 ? 5 : 0;
    const shifted = dropDigits(sum, places);
    const terms = [
      [BigInt(size) * dropDigits(carries, places), digit < 0],
      [BigInt(coarse) * shifted, digit < 0],
      [BigInt(Math.abs(size - coarse)) * shifted, digit < 0 !== size < coarse],
    ] as const;
    let total: CarrySave = [lowDigits(10n * (sum - BigInt(digit) * pow10(fraction)), length), 10n * carries];
    for (const [term, subtract] of terms) {
      total = addCarrySave(total, lowDigits(subtract ? ~term : term, length), subtract, length);
    }
    carries = total[1] % tenth;
    sum = signedDigits(lowDigits(total[0] + total[1] - carries, length), length);
    selected.push(Number(roundDigits(sum, fraction)));
  }
  return selected;
}
