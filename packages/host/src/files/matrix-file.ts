import { type Bits, type Core, type MatrixPorts, type Operation, parseOperands, UsageError } from '@shiftadd/golden';
import type { DecimalMark } from './decimal-mark.ts';
import { JsonMatrices, shapeOf } from './matrix-json.ts';
import { TableMatrices } from './matrix-table.ts';
import { textLines } from './text-lines.ts';

/** Streams the matrices of a CSV, TSV or JSON file, or of standard input for `-`, as operand records. */
export async function* readMatrices(
  core: Core,
  operation: Operation,
  matrix: MatrixPorts,
  path: string,
  decimal?: DecimalMark,
): AsyncGenerator<Bits> {
  const name = path === '-' ? 'standard input' : path;
  let reader: JsonMatrices | TableMatrices | undefined;
  let [lineNumber, count] = [0, 0];

  /** Without a line, the file has ended. */
  function recordsAt(line?: string): Bits[] {
    try {
      const matrices = (line === undefined ? reader?.finish() : reader?.read(line)) ?? [];
      count += matrices.length;
      return matrices.map((entries) => parseOperands(core, operation, entries));
    } catch (error) {
      throw error instanceof UsageError
        ? new UsageError(`${name}, line ${lineNumber}: ${error.message}`, error.fix)
        : error;
    }
  }

  for await (const lines of textLines(path, name)) {
    for (const line of lines) {
      lineNumber++;
      if (!reader && line.trim() !== '')
        reader = /^\s*[[{]/.test(line) ? new JsonMatrices(matrix) : new TableMatrices(operation, matrix, decimal);
      yield* recordsAt(line);
    }
  }
  yield* recordsAt();
  if (count === 0)
    throw new UsageError(`${name} has no matrix.`, `Write a ${shapeOf(matrix)} matrix, a row to a line.`);
}
