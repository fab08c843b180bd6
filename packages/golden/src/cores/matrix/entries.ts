import type { Format } from '../../formats/format.ts';
import type { Bits, MatrixPorts, Port } from '../../spec/spec.ts';

/** By rows. */
export type Matrix<Entry = number> = Entry[][];

export function listOf<Entry>(length: number, entry: (index: number) => Entry): Entry[] {
  const list: Entry[] = [];
  for (let index = 0; index < length; index++) list.push(entry(index));
  return list;
}

export function matrixOf<Entry>(size: number, entry: (row: number, column: number) => Entry): Matrix<Entry> {
  return listOf(size, (row) => listOf(size, (column) => entry(row, column)));
}

export const at = <Entry>(matrix: Matrix<Entry>, row: number, column: number): Entry =>
  (matrix[row] as Entry[])[column] as Entry;

export function sumOf(count: number, term: (index: number) => number): number {
  let sum = 0;
  for (let index = 0; index < count; index++) sum += term(index);
  return sum;
}

/** The ports `<prefix><row><column>`. */
export const squarePorts = (name: string, prefix: string, size: number): MatrixPorts => ({
  name,
  rows: matrixOf(size, (row, column) => `${prefix}${row}${column}`),
});

export const upperPorts = (name: string, prefix: string, size: number): MatrixPorts => ({
  name,
  rows: matrixOf(size, (row, column) => (column < row ? undefined : `${prefix}${row}${column}`)),
});

/** The ports `<prefix><index>`, a row for each prefix. */
export const rowPorts = (name: string, prefixes: readonly string[], length: number): MatrixPorts => ({
  name,
  rows: prefixes.map((prefix) => listOf(length, (index) => `${prefix}${index}`)),
});

/** `diagonal` is for a matrix whose diagonal has a format of its own. */
export function portsOf({ name: matrix, rows }: MatrixPorts, format: Format, diagonal = format): Port[] {
  return rows.flatMap((names, row) =>
    names.flatMap((name, column) => {
      const summary = `${matrix}, ${rows.length === 1 ? 'entry' : `row ${row}, column`} ${column}`;
      return name ? [{ name, format: row === column ? diagonal : format, summary }] : [];
    }),
  );
}

export const widthsOf = (ports: readonly Port[]): Record<string, number> =>
  Object.fromEntries(ports.map(({ name, format }) => [name, format.width]));

/** For a matrix's entries. Random mixes of their extremes are rarely in the domain, so corners are whole matrices. */
export const withoutEdges = <Kind extends Format>(format: Kind): Kind => ({ ...format, edges: [0n] });

export function readMatrix<Entry>({ rows }: MatrixPorts, record: Bits, read: (bits: bigint) => Entry): Matrix<Entry> {
  return rows.map((names) => names.map((name) => read(name ? (record[name] ?? 0n) : 0n)));
}

export function writeMatrix({ rows }: MatrixPorts, entry: (row: number, column: number) => bigint): Bits {
  const record: Record<string, bigint> = {};
  for (const [row, names] of rows.entries()) {
    for (const [column, name] of names.entries()) if (name) record[name] = entry(row, column);
  }
  return record;
}
