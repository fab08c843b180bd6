import type { Bits } from '../../../spec/spec.ts';
import { at, type Matrix, writeMatrix } from '../entries.ts';
import { svdPorts } from './ports.ts';
import { singularValues } from './reference.ts';

/** The operands of a matrix scaled to a 2-norm. */
export function withNorm(matrix: Matrix, norm: number): Bits {
  const scale = (2 ** 15 * norm) / (singularValues(matrix)[0] || 1);
  return writeMatrix(svdPorts(matrix.length).a, (row, column) =>
    BigInt(Math.max(-32768, Math.min(32767, Math.round(at(matrix, row, column) * scale)))),
  );
}
