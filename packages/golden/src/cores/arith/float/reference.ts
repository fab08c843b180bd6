import type { BinaryFloatFormat } from '../../../formats/binary-float.ts';
import { abs, bitLength, pow2, signed, unsigned } from '../../../math/bits.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';
import { type FloatParameters, type Input, type OperationName, type Rounding, roundingOf } from './operations.ts';

/** `numerator / denominator * 2^power`, exactly. The denominator is positive. */
interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly power: number;
}

/** The value in units of `2^unit`, as a plain fraction. */
function inUnits({ numerator, denominator, power }: Ratio, unit: number): [bigint, bigint] {
  return power >= unit
    ? [numerator << BigInt(power - unit), denominator]
    : [numerator, denominator << BigInt(unit - power)];
}

/** Picks one of the two multiples of `2^unit` around a value. The error is in those units. */
function nearestAllowed(
  value: Ratio,
  unit: number,
  rounding: Rounding,
): { units: bigint; exact: boolean; error: number } {
  const [top, bottom] = inUnits(value, unit);
  const floor = top / bottom - (top % bottom < 0n ? 1n : 0n);
  const above = top - floor * bottom;
  const takesCeiling = {
    'ties-even': 2n * above > bottom || (2n * above === bottom && floor % 2n !== 0n),
    zero: top < 0n,
    up: true,
    down: false,
  }[rounding];
  const units = above !== 0n && takesCeiling ? floor + 1n : floor;
  return { units, exact: above === 0n, error: Number((abs(units * bottom - top) << 30n) / bottom) / 2 ** 30 };
}

function floorLog2(value: Ratio): number {
  const guess = bitLength(abs(value.numerator)) - bitLength(value.denominator) + value.power;
  const [top, bottom] = inUnits(value, guess);
  return abs(top) >= bottom ? guess : guess - 1;
}

const sum = (x: Ratio, y: Ratio): Ratio => {
  const power = Math.min(x.power, y.power);
  return { numerator: inUnits(x, power)[0] + inUnits(y, power)[0], denominator: 1n, power };
};
const product = (x: Ratio, y: Ratio): Ratio => ({
  ...x,
  numerator: x.numerator * y.numerator,
  power: x.power + y.power,
});
const quotient = (x: Ratio, y: Ratio): Ratio => ({
  numerator: y.numerator < 0n ? -x.numerator : x.numerator,
  denominator: abs(y.numerator),
  power: x.power - y.power,
});

/** An operand's value where it is finite, and a double of its class and sign: 0, 1, Infinity or NaN. */
interface Operand {
  readonly value: Ratio;
  readonly standIn: number;
  readonly signals: boolean;
}

const ONE: Operand = { value: { numerator: 1n, denominator: 1n, power: 0 }, standIn: 1, signals: false };

/** IEEE 754 by its definition: the exact rational result, rounded once. JavaScript's doubles settle the special cases. */
export function floatReference(
  parameters: FloatParameters,
  format: BinaryFloatFormat,
  name: OperationName,
): (operands: Bits<Input>) => Expectation {
  const { M, F, SUBNORMALS, TINY_AFTER } = parameters;
  const { bias, width } = format;
  const leastPower = 1 - bias;
  const only = (result: bigint, ...flags: string[]): Expectation => ({ patterns: { result }, flags });
  const signOf = (negative: boolean): bigint => format.join({ negative, exponent: 0, fraction: 0n });

  function read(bits: bigint): Operand {
    const { negative, exponent, fraction } = format.fields(bits);
    const size = exponent > 0 ? pow2(M) + fraction : fraction * BigInt(SUBNORMALS);
    const special = fraction === 0n ? Number.POSITIVE_INFINITY : Number.NaN;
    const standIn = (negative ? -1 : 1) * (exponent > 2 * bias ? special : Number(size !== 0n));
    const value = {
      numerator: negative ? -size : size,
      denominator: 1n,
      power: Math.max(exponent - bias, leastPower) - M,
    };
    return { value, standIn, signals: Number.isNaN(standIn) && fraction < pow2(M - 1) };
  }

  function rounded(value: Ratio, rounding: Rounding): Expectation {
    const negative = value.numerator < 0n;
    const power = floorLog2(value);
    if (power < leastPower && !SUBNORMALS) return only(signOf(negative), 'underflow', 'inexact');
    const powerAfter = power - M + bitLength(abs(nearestAllowed(value, power - M, rounding).units)) - 1;
    if (powerAfter > bias) {
      const stopsShort = ['zero', negative ? 'up' : 'down'].includes(rounding);
      return only(signOf(negative) + format.infinity - BigInt(stopsShort), 'overflow', 'inexact');
    }
    const unit = Math.max(power, leastPower) - M;
    const { units, exact, error } = nearestAllowed(value, unit, rounding);
    const size = abs(units);
    const exponent = size < pow2(M) ? 0 : unit + bitLength(size) - 1 + bias;
    const isTiny = (TINY_AFTER ? powerAfter : power) < leastPower;
    const flags = exact ? [] : isTiny ? ['underflow', 'inexact'] : ['inexact'];
    return {
      ...only(format.join({ negative, exponent, fraction: size % pow2(M) }), ...flags),
      errors: { result: error },
    };
  }

  function toFixed({ value, standIn }: Operand, rounding: Rounding): Expectation {
    if (Number.isNaN(standIn)) return only(0n, 'invalid');
    const { units, exact, error } = nearestAllowed(value, -F, rounding);
    if (!Number.isFinite(standIn) || signed(units, width) !== units)
      return only(pow2(width - 1) - BigInt(standIn > 0), 'invalid');
    return { ...only(unsigned(units, width), ...(exact ? [] : ['inexact'])), errors: { result: error } };
  }

  function arithmetic(x: Operand, y: Operand, rounding: Rounding): Expectation {
    const [adds, divides] = [name === 'add' || name === 'sub', name === 'div' || name === 'recip'];
    const outline = adds ? x.standIn + y.standIn : divides ? x.standIn / y.standIn : x.standIn * y.standIn;
    if (Number.isNaN(outline)) {
      const isInherited = Number.isNaN(x.standIn) || Number.isNaN(y.standIn);
      return !isInherited || x.signals || y.signals ? only(format.nan, 'invalid') : only(format.nan);
    }
    if (!Number.isFinite(outline)) {
      const isPole = divides && Number.isFinite(x.standIn);
      return only(signOf(outline < 0) + format.infinity, ...(isPole ? ['divide_by_zero'] : []));
    }
    if (!adds && outline === 0) return only(signOf(Object.is(outline, -0)));
    const exact = (adds ? sum : divides ? quotient : product)(x.value, y.value);
    if (exact.numerator !== 0n) return rounded(exact, rounding);
    // Rounding down is rounding up, mirrored.
    return only(signOf(Object.is(rounding === 'down' ? -(-x.standIn - y.standIn) : outline, -0)));
  }

  return ({ a, b, rounding: wire }) => {
    const rounding = roundingOf(parameters, wire);
    switch (name) {
      case 'from-fixed':
        return a === 0n ? only(0n) : rounded({ numerator: signed(a, width), denominator: 1n, power: -F }, rounding);
      case 'to-fixed':
        return toFixed(read(a), rounding);
      case 'recip':
        return arithmetic(ONE, read(a), rounding);
      case 'sub':
        return arithmetic(read(a), read(b ^ signOf(true)), rounding);
      case 'scale': {
        // Every power beyond this has the same result, and would only cost time.
        const far = 4 * (bias + width);
        const power = Math.max(-far, Math.min(far, Number(signed(b, width))));
        return arithmetic(read(a), { ...ONE, value: { ...ONE.value, power } }, rounding);
      }
      default:
        return arithmetic(read(a), read(b), rounding);
    }
  };
}
