import { abs, pow2, signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type DigitParameters = ParameterValues<'W' | 'OPS' | 'METHOD' | 'ARRAY' | 'SPACING' | 'SIGNED'>;
export type DigitWire = 'op' | 'a' | 'b' | 'x';

/** Values of `OPS`. */
export const [BOTH, DIVISION, ROOT] = [0, 1, 2];

/** W non-restoring steps, ahead of the correction. `amount` is what a step takes from the residual or adds to it. */
function recur(
  W: number,
  operand: bigint,
  bitsPerStep: bigint,
  amount: (found: bigint, isNegative: boolean) => bigint,
): [found: bigint, residual: bigint] {
  const mask = (1n << bitsPerStep) - 1n;
  let [found, residual] = [0n, 0n];
  for (let place = BigInt(W - 1) * bitsPerStep; place >= 0n; place -= bitsPerStep) {
    const value = (residual << bitsPerStep) + ((operand >> place) & mask);
    residual = residual < 0n ? value + amount(found, true) : value - amount(found, false);
    found = 2n * found + (residual < 0n ? 0n : 1n);
  }
  return [found, residual];
}

function root(W: number, x: bigint): Bits {
  const [result, residual] = recur(W, x, 2n, (found, isNegative) => 4n * found + (isNegative ? 3n : 1n));
  return { result, remainder: residual < 0n ? residual + 2n * result + 1n : residual };
}

function divide(W: number, a: bigint, b: bigint, isSigned: boolean): Bits {
  const divisor = abs(b);
  const [size, residual] = recur(W, abs(a), 1n, () => divisor);
  const rest = residual < 0n ? residual + divisor : residual;
  const result = b !== 0n && a < 0n !== b < 0n ? -size : size;
  return {
    result,
    remainder: a < 0n ? -rest : rest,
    invalid: b === 0n ? 1n : 0n,
    overflow: isSigned && b !== 0n && result >= pow2(W - 1) ? 1n : 0n,
  };
}

/** Bit-true model of `sa_digit_divsqrt`. Every method is exact, so the non-restoring one stands for all. */
export function digitModel({ W, OPS, SIGNED }: DigitParameters): (operands: Bits<DigitWire>) => Bits {
  return ({ op, a, b, x }) => {
    if (OPS === BOTH ? op === 1n : OPS === ROOT) return root(W, x);
    return SIGNED ? divide(W, signed(a, W), signed(b, W), true) : divide(W, a, b, false);
  };
}
