import type { Bits } from '../../../spec/spec.ts';
import { at, listOf, type Matrix, matrixOf, readMatrix, writeMatrix } from '../entries.ts';
import { CordicModule, F } from './cordic.ts';
import { ENTRY, type SvdParameters, svdPorts } from './ports.ts';

/** A singular value from here on raises the flag: 1 + 2^-6. */
const LIMIT = 0x8200;

export const stepCount = (size: number): number => (size === 2 ? 1 : size === 4 ? 6 : 8) * (size - 1);

/** The row, or column, that moves to each position after a step. */
export function exchangeOrder(size: number): number[] {
  return listOf(size, (k) => {
    if (k === 0 || size === 2) return k;
    if (k === 2 || k === size - 1) return k - 1;
    return k % 2 === 0 ? k - 2 : k + 2;
  });
}

/** The left and right angles that make the diagonal block at `k` diagonal. */
export function blockAngles(module: CordicModule, matrix: Matrix, k: number): [number, number] {
  const { x: cPlusB, y: cMinusB } = module.load(at(matrix, k, k + 1), at(matrix, k + 1, k)).turn(1, 0);
  const { x: dMinusA, y: dPlusA } = module.load(at(matrix, k + 1, k + 1), at(matrix, k, k)).turn(-1, 0);
  const halfSum = module.load(dMinusA, cPlusB).arctangent() >> 1;
  const halfDifference = module.load(dPlusA, cMinusB).arctangent() >> 1;
  return [halfSum - halfDifference, halfSum + halfDifference];
}

/** Every cell's two-sided rotation, then the exchange. */
function rotated(module: CordicModule, matrix: Matrix, left: number[], right: number[], order: number[]): Matrix {
  const size = matrix.length;
  for (let row = 0; row < size; row += 2) {
    const [upper, lower] = [matrix[row], matrix[row + 1]] as [number[], number[]];
    for (let column = 0; column < size; column++) {
      module.load(lower[column] as number, upper[column] as number).rotate(left[row / 2] as number);
      upper[column] = module.y;
      lower[column] = module.x;
    }
  }
  for (const row of matrix) {
    for (let column = 0; column < size; column += 2) {
      module.load(row[column + 1] as number, row[column] as number).rotate(right[column / 2] as number);
      row[column] = module.scaled(module.y);
      row[column + 1] = module.scaled(module.x);
    }
  }
  return matrixOf(size, (row, column) => at(matrix, order[row] as number, order[column] as number));
}

const rounded = (word: number, fraction: number): number => ((word >> (F - fraction - 1)) + 1) >> 1;

/** Bit-true model of `sa_svd`. */
export function svdModel({ P, VECTORS }: SvdParameters): (operands: Bits) => Bits {
  const ports = svdPorts(P);
  const order = exchangeOrder(P);
  const none = listOf(P / 2, () => 0);
  const identity = (): Matrix => matrixOf(P, (row, column) => (row === column ? 1 << F : 0));

  return (operands) => {
    const module = new CordicModule();
    let a = readMatrix(ports.a, operands, (bits) => Number(ENTRY.raw(bits)) << (F - 15));
    let [uTransposed, v] = [identity(), identity()];
    for (let step = stepCount(P); step > 0; step--) {
      const angles = listOf(P / 2, (cell) => blockAngles(module, a, 2 * cell));
      const [left, right] = [angles.map(([angle]) => angle), angles.map(([, angle]) => angle)];
      a = rotated(module, a, left, right, order);
      if (!VECTORS) continue;
      uTransposed = rotated(module, uTransposed, left, none, order);
      v = rotated(module, v, none, right, order);
    }

    const sign = (k: number): number => (at(a, k, k) < 0 ? -1 : 1);
    const size = (k: number): number => sign(k) * rounded(at(a, k, k), 15);
    const ranking = listOf(P, (k) => k).sort((first, second) => size(second) - size(first));
    const ranked = (rank: number): number => ranking[rank] as number;
    return {
      ...writeMatrix(ports.s, (_, k) => BigInt(size(ranked(k)))),
      ...writeMatrix(ports.u, (row, k) => BigInt(sign(ranked(k)) * rounded(at(uTransposed, ranked(k), row), 14))),
      ...writeMatrix(ports.v, (row, k) => BigInt(rounded(at(v, row, ranked(k)), 14))),
      overflow: BigInt(module.adder.overflow || size(ranked(0)) >= LIMIT),
    };
  };
}
