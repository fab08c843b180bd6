import { pow2, signed, unsigned } from '../../../math/bits.ts';

/** The value is plus - minus. In binary arithmetic `plus` is a signed value and `minus` stays zero. */
export interface Digits {
  readonly plus: bigint;
  readonly minus: bigint;
}

export interface Arithmetic {
  /** From two's complement. */
  enter(value: bigint): Digits;
  /** a + sign * (source >> shift), as in `sa_radix4_pipeline_row`. A sign of 0 adds nothing. */
  add(a: Digits, source: Digits, shift: number, sign: number): Digits;
  /** z + addend in the z path, of which only low places matter. */
  addToAngle(z: Digits, addend: bigint): Digits;
  /** The digit for a window of z, in eighths of the step's tangent. */
  select(window: number): number;
}

const majority = (a: bigint, b: bigint, c: bigint): bigint => (a & b) | (a & c) | (b & c);

function digitOf(size: number, isNegative: boolean): number {
  const digit = size > 11 ? 2 : size > 3 ? 1 : 0;
  return isNegative ? 0 - digit : digit;
}

export function binaryArithmetic(fraction: number): Arithmetic {
  const enter = (value: bigint): Digits => ({ plus: signed(value, fraction + 4), minus: 0n });
  return {
    enter,
    add: (a, source, shift, sign) => enter(a.plus + BigInt(sign) * (source.plus >> BigInt(shift))),
    addToAngle: (z, addend) => ({ plus: z.plus + addend, minus: 0n }),
    select: (window) => digitOf(window < 0 ? ~window : window, window < 0),
  };
}

export function signedDigitArithmetic(fraction: number): Arithmetic {
  const [point, fractionMask] = [BigInt(fraction), pow2(fraction) - 1n];

  /** Evaluates the four integer digits, and stores them as two's complement: only the top one counts as minus. */
  function settle(plus: bigint, minus: bigint): Digits {
    const whole = unsigned((plus >> point) - (minus >> point), 4);
    return {
      plus: ((whole & 7n) << point) | (plus & fractionMask),
      minus: ((whole & 8n) << point) | (minus & fractionMask),
    };
  }

  return {
    enter: (value) => settle(value, 0n),
    add(a, source, shift, sign) {
      const places = BigInt(shift);
      const [plus, minus] = sign === 0 ? [0n, 0n] : [source.plus >> places, source.minus >> places];
      const [added, taken] = sign < 0 ? [minus, plus] : [plus, minus];
      const up = majority(a.plus, added, ~a.minus) << 1n;
      const down = a.plus ^ added ^ a.minus;
      return settle(down ^ taken ^ up, majority(down, taken, ~up) << 1n);
    },
    addToAngle: ({ plus, minus }, addend) => ({
      plus: majority(plus, addend, ~minus) << 1n,
      minus: plus ^ addend ^ minus,
    }),
    select: (window) => digitOf(Math.abs(window), window < 0),
  };
}
