import { type DecimalFloatFormat, randomDigits } from '../../formats/decimal-float.ts';
import { pow10 } from '../../math/decimal-digits.ts';
import type { Random } from '../../random.ts';
import type { ParameterSpec } from '../../spec/spec.ts';

/** The digits of decimal32, decimal64 and decimal128. The Verilog has tables for these. */
export const PRECISIONS: readonly number[] = [7, 16, 34];

export const DIGITS: ParameterSpec<never> = { summary: 'decimal digits: 7, 16 or 34', min: 7, max: 34, default: 16 };

export function precisionConflict({ DIGITS }: { readonly DIGITS: number }): string | undefined {
  return PRECISIONS.includes(DIGITS) ? undefined : 'DIGITS must be 7 or 16 or 34';
}

/** The significands, in ten-thousandths, at which the scale factor or the first digit of a logarithm changes. */
const BOUNDARIES = [1050, 1260, 2100, 2625, 3150, 4750, 5000, 5300, 5600, 6000, 6300, 6800, 7300, 7900, 8600, 9500];

/** Mostly positive operands for a logarithm, many of them next to 1 or to a boundary of the first step. */
export function sampleLogOperand(format: DecimalFloatFormat, random: Random): bigint {
  const { digits } = format;
  const draw = random.fraction();
  if (draw < 0.05) return format.sample(random);
  if (draw < 0.5) return format.join({ ...format.fields(format.sample(random)), negative: false });
  const step = randomDigits(random, random.between(1, digits - 1));
  if (draw < 0.65) return format.finite(false, pow10(digits) - 1n - step, -digits);
  if (draw < 0.8) return format.finite(false, pow10(digits - 1) + step, 1 - digits);
  const boundary = BigInt(random.pick(BOUNDARIES)) * pow10(digits - 4);
  return format.finite(
    false,
    boundary + (random.pick([step, -step]) % pow10(digits - 3)),
    random.between(0, 1) - digits,
  );
}
