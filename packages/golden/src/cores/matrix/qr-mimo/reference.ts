import type { Bits, Expectation } from '../../../spec/spec.ts';
import { at, listOf, type Matrix, matrixOf, readMatrix, sumOf } from '../entries.ts';
import { entryFormat, LONGEST_COLUMN, type QrMimoParameters, qrMimoPorts } from './ports.ts';

type Complex = readonly [re: number, im: number];

/** The Frobenius norm of `left^H right - target`. */
function distance(left: Matrix<Complex>, right: Matrix<Complex>, target: Matrix<Complex>): number {
  const squares = matrixOf(target.length, (row, column) => {
    let [re, im] = at(target, row, column);
    for (let k = 0; k < target.length; k++) {
      const [[a, b], [c, d]] = [at(left, k, row), at(right, k, column)];
      re -= a * c + b * d;
      im -= a * d - b * c;
    }
    return re * re + im * im;
  });
  return Math.sqrt(squares.flat().reduce((sum, square) => sum + square));
}

/** Q is not unique when H is singular, so the factors are held to their residuals, in units of the last place. */
export function qrMimoReference({
  DIM,
  FRAC,
  SORTED,
}: QrMimoParameters): (operands: Bits, results: Bits) => Expectation {
  const ports = qrMimoPorts(DIM);
  const { part, split } = entryFormat(FRAC);
  const read = (bits: bigint): Complex => split(bits).map(part.toNumber) as [number, number];
  const identity = matrixOf(DIM, (row, column): Complex => [Number(row === column), 0]);
  const natural = listOf(DIM, (column) => column);

  return (operands, results): Expectation => {
    const h = readMatrix(ports.h, operands, read);
    const columns = natural.map((column) => h.flatMap((row) => row[column] as Complex));
    const excess = Math.max(1, ...columns.map((parts) => Math.hypot(...parts) / LONGEST_COLUMN));
    if (excess > 1 && results.overflow) return { flags: ['overflow'] };

    const [r, qh] = [readMatrix(ports.r, results, read), readMatrix(ports.qh, results, read)];
    const order = SORTED ? readMatrix(ports.p, results, Number).flat() : natural;
    const isWellFormed = natural.every((k) => order.includes(k) && at(r, k, k)[0] >= 0);
    if (!isWellFormed) return { errors: { residual: Number.POSITIVE_INFINITY } };

    const sorted = matrixOf(DIM, (row, column) => at(h, row, order[column] as number));
    const sums = columns.map((parts) => sumOf(2 * DIM, (k) => Math.abs(parts[k] as number)));
    return {
      errors: {
        residual: (distance(qh, r, sorted) * 2 ** FRAC) / excess,
        orthogonality: distance(qh, qh, identity) * 2 ** FRAC,
      },
      // The later choices depend on the core's own rotations.
      patterns: SORTED ? { p0: BigInt(sums.indexOf(Math.min(...sums))) } : undefined,
    };
  };
}
