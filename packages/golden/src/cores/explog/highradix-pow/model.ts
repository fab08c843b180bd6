import { binaryFloat, type FloatFields } from '../../../formats/binary-float.ts';
import { abs, bitLength, pow2, roundShift, signed, unsigned } from '../../../math/bits.ts';
import { twoToRatio } from '../../../math/logs.ts';
import type { Bits } from '../../../spec/spec.ts';
import { exponential, joinDigits, logDigits, productDigits, type Sizes } from './units.ts';

export type HighradixPowWire = 'op' | 'x' | 'y';

export const OP = { pow: 0n, root: 1n, log2: 2n, exp2: 3n } as const;

/** What the exponential is given. The result is `start` * 2^(`scale` + `head` r^-2 + the digits of `tail`). */
interface Argument {
  readonly head: bigint;
  readonly tail: readonly bigint[];
  readonly scale: bigint;
  readonly start: bigint;
}

function powArgument(sizes: Sizes, exponent: bigint, fraction: bigint, y: bigint): Argument {
  const { B, GAMMA, NE, PE } = sizes;
  const digits = productDigits(sizes, logDigits(sizes, fraction), y << BigInt(PE - GAMMA * B), GAMMA + NE + 1);
  const head = joinDigits(digits.slice(0, GAMMA + 2), B);
  return { head, tail: digits.slice(GAMMA + 2), scale: exponent * y, start: pow2(PE) };
}

function rootArgument(sizes: Sizes, exponent: bigint, fraction: bigint, y: bigint): Argument {
  const { B, NE, PE } = sizes;
  const digits = productDigits(sizes, logDigits(sizes, fraction), pow2(PE) / y, NE + 1);
  const excess = ((exponent % y) + y) % y;
  const start = twoToRatio(Number(excess), Number(y), PE);
  return { head: joinDigits(digits.slice(0, 2), B), tail: digits.slice(2), scale: (exponent - excess) / y, start };
}

function exp2Argument(sizes: Sizes, exponent: bigint, fraction: bigint, negative: boolean): Argument {
  const { FW, B, NE, PE } = sizes;
  const tailBits = (NE - 1) * B;
  const size = (pow2(FW) + fraction) << (exponent + BigInt(tailBits + 2 * B - FW));
  const value = negative ? ~size : size;
  const tail = productDigits(sizes, [], 0n, NE - 1, unsigned(value, tailBits) << BigInt(PE - tailBits));
  return { head: value >> BigInt(tailBits), tail, scale: 0n, start: pow2(PE) };
}

interface Special {
  readonly value: 'nan' | 'infinite' | 'zero' | 'one';
  readonly flags?: Bits;
}

/** The twin of `sa_highradix_pow_special`. */
function specialOf({ EW, FW, B, GAMMA }: Sizes, op: bigint, x: FloatFields, y: bigint): Special | undefined {
  const [zero, top] = [x.exponent === 0, x.exponent === 2 ** EW - 1];
  const nan = top && x.fraction !== 0n;
  const yOutside = op === OP.root ? y < 1n || y > 16n : op === OP.pow && abs(y) > pow2(GAMMA * B);
  const invalid: Special = { value: 'nan', flags: { invalid: 1n } };
  if (yOutside || (nan && x.fraction < pow2(FW - 1))) return invalid;
  if (op === OP.pow && y === 0n) return { value: 'one' };
  if (nan) return { value: 'nan' };
  if (x.negative && !zero && (op === OP.log2 || (op === OP.root && y % 2n === 0n))) return invalid;
  if (op === OP.exp2) {
    if (zero) return { value: 'one' };
    if (x.exponent < 2 ** (EW - 1) + EW - 2) return undefined;
    const flags = top ? {} : { [x.negative ? 'underflow' : 'overflow']: 1n };
    return { value: x.negative ? 'zero' : 'infinite', flags };
  }
  if (top) return { value: op === OP.log2 || y > 0n ? 'infinite' : 'zero' };
  if (!zero) return undefined;
  const isPole = op === OP.log2 || y < 0n;
  const flags = { divide_by_zero: BigInt(isPole), underflow: BigInt(x.fraction !== 0n) };
  return { value: isPole ? 'infinite' : 'zero', flags };
}

/** Bit-true model of `sa_highradix_pow`. */
export function highradixPowModel(sizes: Sizes): (operands: Bits<HighradixPowWire>) => Bits {
  const { EW, FW, B, GAMMA, NL, PE } = sizes;
  const float = binaryFloat(EW, FW);
  const logBits = EW + 1 + NL * B;
  const fixedResults = { nan: float.nan, infinite: float.infinity, zero: 0n, one: BigInt(float.bias) << BigInt(FW) };

  function pack({ head, tail, scale, start }: Argument, sign: bigint): Bits {
    const { power } = exponential(sizes, head, tail, start);
    const top = bitLength(power) - 1;
    const field = scale + roundShift(head, 2 * B) + BigInt(top - PE + float.bias);
    const magnitude = (field << BigInt(FW)) + roundShift(power, top - FW) - pow2(FW);
    if (magnitude < pow2(FW)) return { result: sign, underflow: 1n };
    return magnitude < float.infinity ? { result: sign | magnitude } : { result: sign | float.infinity, overflow: 1n };
  }

  return (operands): Bits => {
    const { op } = operands;
    const [x, y] = [float.fields(operands.x), signed(operands.y, GAMMA * B + 2)];
    const exponent = BigInt(x.exponent - float.bias);
    const special = specialOf(sizes, op, x, y);
    if (op === OP.log2) {
      if (!special) return { logarithm: unsigned(joinDigits([exponent, ...logDigits(sizes, x.fraction)], B), logBits) };
      const tag = special.value === 'nan' ? 1n : x.exponent === 0 ? 3n : 2n;
      return { logarithm: tag << BigInt(logBits), ...special.flags };
    }
    const sign = x.negative && op !== OP.exp2 && special?.value !== 'nan' ? (y & 1n) << BigInt(EW + FW) : 0n;
    if (special) return { result: sign | fixedResults[special.value], ...special.flags };
    if (op === OP.exp2) return pack(exp2Argument(sizes, exponent, x.fraction, x.negative), sign);
    return pack((op === OP.pow ? powArgument : rootArgument)(sizes, exponent, x.fraction, y), sign);
  };
}
