import { abs, bitLength, pow2, signed, unsigned } from '../../../math/bits.ts';
import type { Bits } from '../../../spec/spec.ts';
import {
  builtOperations,
  type FloatParameters,
  type Input,
  OPERATIONS,
  type Rounding,
  roundingOf,
} from './operations.ts';
import { pack, roundAt, shiftSticky, type Unrounded } from './rounder.ts';

interface Operand extends Unrounded {
  readonly kind: 'finite' | 'zero' | 'infinite' | 'quiet' | 'signalling';
}

/** Bit-true model of `sa_float`. */
export function floatModel(parameters: FloatParameters): (operands: Bits<Input>) => Bits {
  const { E, M, F, SUBNORMALS } = parameters;
  const width = E + M + 1;
  const [hidden, signBit, topField, bias] = [pow2(M), pow2(E + M), 2 ** E - 1, 2 ** (E - 1) - 1];
  const infinity = BigInt(topField) * hidden;
  const one: Operand = { kind: 'finite', negative: false, bits: hidden, place: -M };
  const built = builtOperations(parameters);

  const nan = (invalid: boolean): Bits => ({ result: infinity | (hidden >> 1n), invalid: BigInt(invalid) });
  const withSign = (negative: boolean, magnitude: bigint): Bits => ({
    result: negative ? signBit | magnitude : magnitude,
  });
  const isNan = ({ kind }: Operand): boolean => kind === 'quiet' || kind === 'signalling';

  function unpack(word: bigint): Operand {
    const [field, fraction] = [Number(unsigned(word >> BigInt(M), E)), unsigned(word, M)];
    const bits = field ? hidden | fraction : SUBNORMALS ? fraction : 0n;
    const nanKind = fraction >= hidden >> 1n ? 'quiet' : 'signalling';
    const kind = field === topField ? (fraction ? nanKind : 'infinite') : bits ? 'finite' : 'zero';
    return { kind, negative: word >= signBit, bits, place: Math.max(field, 1) - bias - M };
  }

  function add(a: Operand, b: Operand, rounding: Rounding): Bits {
    if (a.kind === 'infinite' && b.kind === 'infinite' && a.negative !== b.negative) return nan(true);
    const [greater, lesser] = a.place > b.place ? [a, b] : [b, a];
    if (greater.kind === 'infinite') return withSign(greater.negative, infinity);
    const aligned = shiftSticky(lesser.bits, greater.place - lesser.place - 3);
    const sum = (greater.bits << 3n) + (a.negative === b.negative ? aligned : -aligned);
    if (sum === 0n) return withSign(a.negative === b.negative ? a.negative : rounding === 'down', 0n);
    return pack(
      parameters,
      { negative: greater.negative !== sum < 0n, bits: abs(sum), place: greater.place - 3 },
      rounding,
    );
  }

  function multiply(a: Operand, b: Operand, rounding: Rounding): Bits {
    const negative = a.negative !== b.negative;
    const [isInfinite, isZero] = [[a.kind, b.kind].includes('infinite'), [a.kind, b.kind].includes('zero')];
    if (isInfinite && isZero) return nan(true);
    if (isInfinite || isZero) return withSign(negative, isZero ? 0n : infinity);
    return pack(parameters, { negative, bits: a.bits * b.bits, place: a.place + b.place }, rounding);
  }

  function divide(a: Operand, b: Operand, rounding: Rounding): Bits {
    const negative = a.negative !== b.negative;
    if (a.kind === b.kind && a.kind !== 'finite') return nan(true);
    if (a.kind === 'infinite') return withSign(negative, infinity);
    if (b.kind === 'zero') return { ...withSign(negative, infinity), divide_by_zero: 1n };
    if (a.kind === 'zero' || b.kind === 'infinite') return withSign(negative, 0n);
    const places = M + 2 + bitLength(b.bits) - bitLength(a.bits);
    const dividend = a.bits << BigInt(places);
    const bits = ((dividend / b.bits) << 1n) | BigInt(dividend % b.bits !== 0n);
    return pack(parameters, { negative, bits, place: a.place - b.place - places - 1 }, rounding);
  }

  /** 2^n, where n stops at a power that takes every value out of range. */
  function powerOfTwo(word: bigint): Operand {
    const limit = topField + M + 3;
    return { ...one, place: Math.max(-limit, Math.min(limit, Number(signed(word, width)))) - M };
  }

  function fromFixed(word: bigint, rounding: Rounding): Bits {
    const value = signed(word, width);
    return value ? pack(parameters, { negative: value < 0n, bits: abs(value), place: -F }, rounding) : { result: 0n };
  }

  function toFixed(a: Operand, rounding: Rounding): Bits {
    if (isNan(a)) return { result: 0n, invalid: 1n };
    const { units, inexact } = roundAt(a, -F, rounding);
    const limit = a.negative ? signBit : signBit - 1n;
    if (a.kind === 'infinite' || units > limit) return { result: limit, invalid: 1n };
    return { result: a.negative ? -units : units, inexact: BigInt(inexact) };
  }

  return (operands) => {
    const name = built.length === 1 ? built[0] : OPERATIONS[Number(operands.op)];
    if (!name || !built.includes(name)) return nan(true);
    const rounding = roundingOf(parameters, operands.rounding);
    if (name === 'from-fixed') return fromFixed(operands.a, rounding);
    if (name === 'to-fixed') return toFixed(unpack(operands.a), rounding);

    const a = name === 'recip' ? one : unpack(operands.a);
    const b = name === 'scale' ? powerOfTwo(operands.b) : unpack(name === 'recip' ? operands.a : operands.b);
    if (isNan(a) || isNan(b)) return nan(a.kind === 'signalling' || b.kind === 'signalling');
    if (name === 'add' || name === 'sub') return add(a, { ...b, negative: b.negative !== (name === 'sub') }, rounding);
    return name === 'mul' || name === 'scale' ? multiply(a, b, rounding) : divide(a, b, rounding);
  };
}
