import type { DecimalFloatFormat } from '../../../formats/decimal-float.ts';
import { Precise } from '../../../math/real.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';
import { exactly, passedNan, specialLogarithm } from '../log-reference.ts';
import { type Input, type OperationName, ROUNDINGS, type Rounding } from './operations.ts';

/** The error before rounding, in ulp. A value this near to a threshold may be taken for either side of it. */
const SLACK = 0.05;

/** Which way a mode moves the size of a value: 1 up, -1 down, 0 to the nearest. */
function pull(rounding: Rounding, negative: boolean): number {
  if (rounding.startsWith('ties')) return 0;
  return rounding === 'away' || rounding === (negative ? 'down' : 'up') ? 1 : -1;
}

/** What an inexact result must be. A directed one is held against the middle of the unit in which it belongs. */
function inexact(format: DecimalFloatFormat, value: Precise, rounding: Rounding, results: Bits): Expectation {
  const { digits, minExponent, maxExponent } = format;
  const negative = value.isNegative();
  const direction = pull(rounding, negative);
  const nines = 10n ** BigInt(digits) - 1n;
  const unitsAboveLargest = value.abs().times(`1e${-maxExponent}`).minus(`${nines}`).toNumber();
  const excess = unitsAboveLargest - (1 - direction) / 2;
  if (excess > SLACK || (excess > -SLACK && results.overflow)) {
    const result = direction < 0 ? format.finite(negative, nines, maxExponent) : format.infinity(negative);
    return exactly(result, 'overflow', 'inexact');
  }
  const unitsAboveTiny = value
    .abs()
    .times(`1e${-minExponent}`)
    .minus(`1e${digits - 1}`)
    .toNumber();
  const flags = unitsAboveTiny < 0 ? ['underflow', 'inexact'] : ['inexact'];
  const optionalFlags = Math.abs(unitsAboveTiny) < SLACK / 10 ? ['underflow'] : [];
  const bits = results.result ?? 0n;
  if (format.fields(bits).negative !== negative) return { flags, errors: { result: Number.NaN } };
  if (direction === 0) return { flags, optionalFlags, values: { result: value } };
  const offCentre = format.errorUlp(bits, value) - (negative ? -direction : direction) / 2;
  return { flags, optionalFlags, errors: { directed: offCentre } };
}

/** Clause 9.2.1 of IEEE 754-2008. */
function specialPower(format: DecimalFloatFormat, name: string, xBits: bigint, yBits: bigint): Expectation | undefined {
  const [x, y] = [format.toPrecise(xBits), format.toPrecise(yBits)];
  const [invalid, one] = [exactly(format.nan, 'invalid'), exactly(format.parse('1'))];
  const nan = passedNan(format, xBits, yBits);
  if (nan?.flags?.length) return nan;
  if (name === 'pown' && !y.isInteger()) return invalid;
  if (name === 'powr') {
    if (x.lt(0)) return invalid;
    if (nan) return nan;
    if (y.isZero() ? x.isZero() || !x.isFinite() : x.eq(1) && !y.isFinite()) return invalid;
  }
  if (y.isZero() || (x.eq(1) && !y.isInteger())) return one;
  if (nan) return nan;
  if (!y.isFinite()) return x.eq(-1) ? one : exactly(format.parse(x.abs().gt(1) === y.gt(0) ? 'inf' : '0'));
  if (x.isFinite() && !x.isZero()) return x.lt(0) && !y.isInteger() ? invalid : undefined;
  const sign = name !== 'powr' && x.isNegative() && isOdd(y) ? '-' : '';
  if (x.isZero() && y.lt(0)) return exactly(format.parse(`${sign}inf`), 'divide_by_zero');
  return exactly(format.parse(sign + (!x.isZero() && y.gt(0) ? 'inf' : '0')));
}

const isOdd = (value: Precise): boolean => value.isInteger() && !value.div(2).isInteger();

/** The encoding of x^y, by integer arithmetic, where the contract promises that it is exact. */
function exactPower(format: DecimalFloatFormat, xBits: bigint, y: Precise): bigint | undefined {
  const { digits, minExponent, maxExponent } = format;
  const x = format.fields(xBits);
  const stem = `${x.coefficient}`.replace(/0+$/, '');
  // 2^120 has more digits than any format.
  if (!y.isInteger() || (stem !== '1' && (y.lt(0) || y.gt(120)))) return undefined;
  const count = y.clamp(-1e6, 1e6).toNumber();
  const coefficient = stem === '1' ? 1n : BigInt(stem) ** BigInt(count);
  const last = count * (x.exponent + `${x.coefficient}`.length - stem.length);
  const lowest = Math.max(minExponent, last + `${coefficient}`.length - digits);
  const highest = Math.min(maxExponent, last);
  if (lowest > highest) return undefined;
  const exponent = Math.max(lowest, Math.min(highest, count * x.exponent));
  return format.finite(x.negative && isOdd(y), coefficient * 10n ** BigInt(last - exponent), exponent);
}

export function decimalPowReference(
  format: DecimalFloatFormat,
  name: OperationName,
): (operands: Bits<Input>, results: Bits) => Expectation {
  // The integer digits of a natural exponent use up five of these.
  const Working = Precise.clone({ precision: format.digits + 9 });
  const base = name.slice(3);
  const lnBase = /^\d/.test(base) ? Working.ln(base) : new Working(1);
  // 3 has the special cases of e.
  const fixedBase = name.startsWith('exp') ? format.parse({ 2: '2', 10: '1E1' }[base] ?? '3') : undefined;
  const outOfRange = 2.31 * (format.digits - format.minExponent);

  function logarithm(x: bigint): Expectation | Precise {
    return specialLogarithm(format, x, name === 'log10') ?? Working.ln(format.toPrecise(x)).div(lnBase);
  }

  function power(xBits: bigint, yBits: bigint): Expectation | Precise {
    const special = specialPower(format, name, xBits, yBits);
    if (special) return special;
    const [x, y] = [format.toPrecise(xBits), format.toPrecise(yBits)];
    const exact = name === 'exp' ? undefined : exactPower(format, xBits, y);
    if (exact !== undefined) return exactly(exact);
    const natural = (fixedBase === undefined ? Working.ln(x.abs()) : lnBase).times(y).clamp(-outOfRange, outOfRange);
    // The series would round to 1 and lose the side, which sets the size of an ulp.
    const size = natural.e < -format.digits ? new Precise(natural).plus(1) : new Precise(natural.exp());
    const sided = size.eq(1) ? size.plus(`${natural.s}e-70`) : size;
    return x.isNegative() && isOdd(y) ? sided.negated() : sided;
  }

  return ({ x, y, rounding }, results) => {
    const mode = ROUNDINGS[Number(rounding)];
    if (!mode) return exactly(format.nan, 'invalid');
    const outcome = name.startsWith('log') ? logarithm(x) : fixedBase === undefined ? power(x, y) : power(fixedBase, x);
    return Precise.isDecimal(outcome) ? inexact(format, new Precise(outcome), mode, results) : outcome;
  };
}
