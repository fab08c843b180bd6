import type { Bits, Expectation } from '../../../spec/spec.ts';
import { at, listOf, type Matrix, matrixOf, readMatrix, sumOf } from '../entries.ts';
import { ENTRY, SINGULAR_VALUE, type SvdParameters, svdPorts, VECTOR_ENTRY } from './ports.ts';

const LSB = 2 ** -15;
/** Between 1 and this 2-norm, the core may either raise its flag or keep its bounds. */
export const FLAGGED_NORM = 1.016;

/** Reflects the first column onto the first axis, and returns its length and the other columns as rows. */
function reflectFirstColumn(matrix: Matrix): [number, Matrix] {
  const normal = matrix.map((row) => row[0] as number);
  const length = Math.hypot(...normal);
  normal[0] = (normal[0] as number) + ((normal[0] as number) < 0 ? -length : length);
  const normalLength = Math.hypot(...normal) || 1;
  const unit = normal.map((entry) => entry / normalLength);
  const others = listOf((matrix[0] as number[]).length - 1, (k) => {
    const along = 2 * sumOf(matrix.length, (row) => (unit[row] as number) * at(matrix, row, k + 1));
    return unit.map((entry, row) => at(matrix, row, k + 1) - along * entry);
  });
  return [length, others];
}

/** Largest first, by Householder reduction to two diagonals and bisection on a Sturm sequence: no rotation is used. */
export function singularValues(matrix: Matrix): number[] {
  const chain: number[] = [];
  for (let rest = matrix; rest.length > 0; ) {
    const [length, others] = reflectFirstColumn(rest);
    chain.push(length);
    rest = others;
  }
  // The tridiagonal matrix with `chain` beside a zero diagonal has the singular values and their negatives.
  const countAbove = (level: number): number => {
    let [pivot, count] = [-level, 0];
    for (const entry of chain) {
      pivot = -level - (entry * entry) / (pivot || -Number.MIN_VALUE);
      if (pivot > 0) count++;
    }
    return count;
  };
  return listOf(matrix.length, (rank) => {
    let value = 0;
    for (let step = Math.hypot(...chain), bits = 0; bits < 44 && step > 0; step /= 2, bits++) {
      if (countAbove(value + step) > rank) value += step;
    }
    return value;
  });
}

const largestEntry = (size: number, entry: (row: number, column: number) => number): number =>
  Math.max(...matrixOf(size, entry).flat().map(Math.abs));

/** U and V are not unique, so they are held to their residuals, in units of A's last place. */
export function svdReference({ P, VECTORS }: SvdParameters): (operands: Bits, results: Bits) => Expectation {
  const ports = svdPorts(P);
  const skew = (matrix: Matrix): number =>
    largestEntry(P, (i, j) => sumOf(P, (k) => at(matrix, k, i) * at(matrix, k, j)) - Number(i === j));

  return (operands, results): Expectation => {
    const a = readMatrix(ports.a, operands, ENTRY.toNumber);
    const exact = singularValues(a);
    const norm = exact[0] as number;
    const isBeyond = norm > 1 + 1e-12;
    if (norm > FLAGGED_NORM || (isBeyond && results.overflow)) return { flags: ['overflow'] };

    const s = readMatrix(ports.s, results, SINGULAR_VALUE.toNumber);
    const values = Math.max(...exact.map((value, k) => Math.abs(at(s, 0, k) - value))) / LSB;
    if (!VECTORS) return { errors: { values } };
    const u = readMatrix(ports.u, results, VECTOR_ENTRY.toNumber);
    const v = readMatrix(ports.v, results, VECTOR_ENTRY.toNumber);
    const residual = largestEntry(P, (i, j) => sumOf(P, (k) => at(u, i, k) * at(s, 0, k) * at(v, j, k)) - at(a, i, j));
    return { errors: { values, reconstruction: residual / LSB, orthogonality: Math.max(skew(u), skew(v)) / LSB } };
  };
}
