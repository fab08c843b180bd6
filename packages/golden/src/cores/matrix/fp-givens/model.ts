import type { Bits } from '../../../spec/spec.ts';
import { at, listOf, readMatrix, writeMatrix } from '../entries.ts';
import { A, type FpGivensParameters, Q, R, ROWS } from './ports.ts';
import { rowRotator } from './unit.ts';

/** Two rows and their pivot column. Pairing the rows as a tree lets rotations overlap in the pipeline. */
const ROTATIONS = [
  [0, 1, 0],
  [2, 3, 0],
  [0, 2, 0],
  [1, 3, 1],
  [1, 2, 1],
  [2, 3, 2],
] as const;

/** Bit-true model of `sa_fp_givens`. */
export function fpGivensModel(parameters: FpGivensParameters): (operands: Bits) => Bits {
  const { QR, EW, M } = parameters;
  const rotate = rowRotator(parameters);
  const one = BigInt(2 ** (EW - 1) - 1) << BigInt(M - 1);

  return (operands) => {
    const flags = { invalid: 0n, overflow: 0n };
    if (!QR) {
      const rows = readMatrix(ROWS, operands, BigInt) as [bigint[], bigint[]];
      rotate(...rows, 0, flags);
      return { ...writeMatrix(ROWS, (row, column) => at(rows, row, column)), ...flags };
    }
    const rows = readMatrix(A, operands, BigInt).map((row, k) => [...row, ...listOf(4, (j) => (j === k ? one : 0n))]);
    for (const [upper, lower, pivot] of ROTATIONS)
      rotate(rows[upper] as bigint[], rows[lower] as bigint[], pivot, flags);
    return {
      ...writeMatrix(R, (row, column) => at(rows, row, column)),
      ...writeMatrix(Q, (row, column) => at(rows, column, 4 + row)),
      ...flags,
    };
  };
}
