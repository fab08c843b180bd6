import { unsigned } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type SdAdderParameters = ParameterValues<'W' | 'VARIANT' | 'CONVERT'>;

/** The number plus - minus. */
interface Digits {
  readonly plus: bigint;
  readonly minus: bigint;
}

function addByTable(a: Digits, b: Digits): Digits {
  const odd = a.plus ^ a.minus ^ b.plus ^ b.minus;
  const hasOne = (a.plus & ~a.minus) | (b.plus & ~b.minus);
  const minusOneBelow = ((a.minus & ~a.plus) | (b.minus & ~b.plus)) << 1n;
  const raisedCarry = (odd & ~minusOneBelow) | (~odd & hasOne);
  return { plus: raisedCarry << 1n, minus: odd ^ minusOneBelow };
}

function fullAdders(x: bigint, y: bigint, z: bigint): { sums: bigint; carries: bigint } {
  return { sums: x ^ y ^ z, carries: ((x & y) | (z & (x ^ y))) << 1n };
}

function addByRows(a: Digits, b: Digits, count: number): Digits {
  const first = fullAdders(a.plus, unsigned(~a.minus, count), b.plus);
  const second = fullAdders(first.sums, unsigned(~b.minus, count), first.carries);
  return { plus: second.sums, minus: unsigned(~(second.carries | 1n), count + 1) };
}

/** Bit-true model of `sa_sd_adder`. The variants give the same value in different digits. */
export function sdAdderModel({ W, VARIANT, CONVERT }: SdAdderParameters): (operands: Bits<'a' | 'b'>) => Bits {
  const split = (bits: bigint): Digits => ({ plus: unsigned(bits, W), minus: bits >> BigInt(W) });
  return ({ a, b }) => {
    const { plus, minus } = VARIANT ? addByTable(split(a), split(b)) : addByRows(split(a), split(b), W);
    return { sum: CONVERT ? plus - minus : plus | (minus << BigInt(W + 1)) };
  };
}
