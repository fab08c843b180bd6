import { clog2, pow2, roundShift, signed } from '../../../math/bits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';
import { factorLog, normalise } from '../highradix/digits.ts';

export type HighradixLogParameters = ParameterValues<'W' | 'B' | 'YI'>;

export interface Sizes {
  /** Iterations, and how many of them read a table. */
  readonly N: number;
  readonly tables: number;
  /** Fraction bits of the sum. */
  readonly P: number;
  /** Whether the last step adds the whole residual. */
  readonly folds: boolean;
}

export function sizesOf({ W, B }: HighradixLogParameters): Sizes {
  const N = Math.ceil(W / B);
  return { N, tables: Math.ceil(N / 2), P: Math.max(W + clog2(N) + 1, N * B), folds: N * B - W < 2 };
}

/** Bit-true model of `sa_highradix_log`. */
export function highradixLogModel(parameters: HighradixLogParameters): (operands: Bits<'x' | 'y'>) => Bits {
  const { W, B, YI } = parameters;
  const { N, tables, P, folds } = sizesOf(parameters);
  return ({ x, y }): Bits => {
    if (x < pow2(W)) return { invalid: 1n };
    const { digits, residual } = normalise(x - pow2(W), W, B, P, N);
    let sum = signed(y, W + YI) << BigInt(P - W);
    for (const [row, digit] of digits.entries()) {
      if (row < tables) sum -= factorLog(digit, row === 0 ? B + 2 : B * (row + 1), 'e', P);
      else if (folds && row === N - 1) sum += residual >> BigInt(B * row);
      else sum -= digit << BigInt(P - B * (row + 1));
    }
    return { result: roundShift(sum, P - W) };
  };
}
