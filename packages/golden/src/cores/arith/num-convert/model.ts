import { clog2, pow2, signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type NumConvertParameters = ParameterValues<'W' | 'VARIANT' | 'F' | 'OUT_W' | 'OUT_F' | 'ROUND' | 'SATURATE'>;
export type NumConvertWire = 'op' | 'x' | 'shift' | 'zero';

/** The values of `VARIANT`. A code's number is also half its `op`. */
export const UNITS = { all: 0, signMagnitude: 1, ones: 2, biased: 3, diminished: 4, decimal: 5, resize: 6 } as const;

/** The unit that an operation needs; undefined for a number that none has. */
export function unitOf(op: number): number | undefined {
  if (op === 0) return UNITS.resize;
  return op < 2 || op > 13 ? undefined : Math.min(op >> 1, UNITS.decimal);
}

interface Converted {
  readonly result: bigint;
  readonly zero?: boolean;
  readonly overflow?: boolean;
  readonly invalid?: boolean;
}

function resize({ W, F, OUT_W, OUT_F, ROUND, SATURATE }: NumConvertParameters, x: bigint, shift: bigint): Converted {
  const halves = signed(x, W) << (signed(shift, clog2(W) + 1) + BigInt(OUT_F - F + 1));
  const sum = (halves >> 1n) + (halves & BigInt(ROUND));
  const overflow = signed(sum, OUT_W) !== sum;
  return { result: overflow && SATURATE ? pow2(OUT_W - 1) - BigInt(halves >= 0n) : sum, overflow };
}

function digitCodes(isGray: boolean): number[] {
  return Array.from({ length: 10 }, (_, digit) => {
    const low = digit < 5 ? digit : 9 - digit;
    return (isGray ? low ^ (low >> 1) : low) ^ (digit < 5 ? 0 : isGray ? 8 : 15);
  });
}

const [AIKEN, GRAY] = [digitCodes(false), digitCodes(true)];

function recodeDigits(width: number, x: bigint, codes: readonly number[], decode: boolean): Converted {
  const used = BigInt(width - (width % 4));
  let result = 0n;
  let invalid = x >> used !== 0n;
  for (let place = 0n; place < used; place += 4n) {
    const nibble = Number((x >> place) & 15n);
    const recoded = decode ? codes.indexOf(nibble) : (codes[nibble] ?? -1);
    if (recoded < 0) invalid = true;
    else result |= BigInt(recoded) << place;
  }
  return { result, invalid };
}

function recode(width: number, unit: number | undefined, { op, x, zero }: Bits<NumConvertWire>): Converted {
  const decode = (op & 1n) === 1n;
  const top = pow2(width - 1);
  const negative = x >= top;
  const step = decode ? 1n : -1n;
  const hasNoCode = !decode && x === top;
  switch (unit) {
    case UNITS.signMagnitude:
      return { result: negative ? (x ^ (top - 1n)) + 1n : x, overflow: hasNoCode };
    case UNITS.ones:
      return { result: negative ? x + step : x, overflow: hasNoCode };
    case UNITS.biased:
      return { result: (x ^ top) + step, overflow: hasNoCode || (decode && x === 2n * top - 1n) };
    case UNITS.diminished: {
      const isZero = decode ? zero === 1n : x === 0n;
      return {
        result: negative || isZero ? x : x + step,
        zero: !decode && isZero,
        overflow: decode && !isZero && x === top - 1n,
        invalid: isZero && x !== 0n,
      };
    }
    case UNITS.decimal:
      return recodeDigits(width, x, op & 4n ? GRAY : AIKEN, decode);
    default:
      return { result: x };
  }
}

/** Bit-true model of `sa_num_convert`. */
export function numConvertModel(parameters: NumConvertParameters): (operands: Bits<NumConvertWire>) => Bits {
  const { W, VARIANT } = parameters;
  return (operands) => {
    const asked = unitOf(Number(operands.op));
    const unit = VARIANT === UNITS.all ? asked : VARIANT;
    const { result, zero, overflow, invalid } =
      unit === UNITS.resize ? resize(parameters, operands.x, operands.shift) : recode(W, unit, operands);
    return {
      result,
      zero: BigInt(zero ?? false),
      overflow: BigInt(overflow ?? false),
      invalid: BigInt(invalid || asked === undefined || asked !== unit),
    };
  };
}
