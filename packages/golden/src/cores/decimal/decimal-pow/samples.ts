import { type DecimalFloatFormat, randomDigits } from '../../../formats/decimal-float.ts';
import { Precise } from '../../../math/real.ts';
import type { Random } from '../../../random.ts';
import type { Bits } from '../../../spec/spec.ts';
import { sampleLogOperand } from '../precision.ts';
import { type Input, type OperationName, ROUNDINGS } from './operations.ts';

const Rough = Precise.clone({ precision: 8 });

/** An exponent that puts the power anywhere in the format's range, or near one of its ends. */
function exponentFor(format: DecimalFloatFormat, log10Base: number, random: Random): bigint {
  const { digits, minExponent, maxExponent } = format;
  const wobble = 2 * random.fraction() - 1;
  const decades = random.pick([
    wobble * maxExponent,
    wobble * 3,
    wobble * 10 ** -random.between(0, digits + 4),
    maxExponent + digits + wobble,
    minExponent + digits * (0.5 + 0.7 * wobble),
  ]);
  const size = decades / log10Base;
  if (!Number.isFinite(size)) return format.sample(random);
  const [head, order] = size.toExponential(4).split('e');
  return format.parse(`${head}${randomDigits(random, digits - 5)}e${order}`);
}

function wholeNumber(format: DecimalFloatFormat, random: Random): bigint {
  const reach = random.pick([4, 12, 60, format.maxExponent + 60]);
  return format.parse(`${random.between(-reach / 2, reach) | 0}${random.pick(['', '', '.0', '.00'])}`);
}

function sampleValues(format: DecimalFloatFormat, name: OperationName, random: Random): Partial<Bits<Input>> {
  if (name.startsWith('log')) return { x: sampleLogOperand(format, random) };
  if (random.chance(0.1)) return { x: format.sample(random), y: format.sample(random) };
  if (name.startsWith('exp')) {
    const log10Base = Math.log10(Number(name.slice(3)) || Math.E);
    return { x: random.chance(0.2) ? wholeNumber(format, random) : exponentFor(format, log10Base, random) };
  }
  if (random.chance(name === 'pown' ? 0.5 : 0.2)) {
    const short = (1n + randomDigits(random, random.between(0, 3))) * random.pick([1n, 1n, 10n, 100n]);
    const exponent = random.chance(0.8) ? random.between(-4, 2) : random.between(-90, 90);
    return { x: format.finite(random.chance(0.3), short, exponent), y: wholeNumber(format, random) };
  }
  const x = sampleLogOperand(format, random);
  const y = exponentFor(format, Rough.ln(format.toPrecise(x)).toNumber() / Math.LN10, random);
  return { x, y: name === 'pown' ? format.parse(format.toPrecise(y).round().toString()) : y };
}

/** Drawn on their own, x and y would nearly always overflow, underflow or give 1. */
export function samplePowOperands(
  format: DecimalFloatFormat,
  name: OperationName,
  random: Random,
): Partial<Bits<Input>> {
  const rounding = random.chance(0.4) ? 0 : random.between(0, ROUNDINGS.length - 1);
  return { ...sampleValues(format, name, random), rounding: BigInt(rounding) };
}
