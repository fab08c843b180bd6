import { type MatrixPorts, type Operation, type Port, parsePort, quoted, UsageError } from '@shiftadd/golden';
import { type DecimalMark, DecimalReader } from './decimal-mark.ts';
import { type Entries, entriesInOrder, wrongShape } from './matrix-json.ts';
import { headerLayout, isComment, splitLine, type TableLayout } from './table-layout.ts';
import { LONGEST_LINE } from './text-lines.ts';

/** A comma comes late, since it may be a decimal comma. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
const STARTS_AS_NUMBER = /^\(?\s*[+\-\u2212\u2013]?([.,]?\d|[ij]$|nan$|inf(inity)?$)/i;

const isNumber = (cell: string): boolean => STARTS_AS_NUMBER.test(cell);

function cellsOf(line: string, delimiter: string): string[] {
  return splitLine(delimiter === ' ' ? line.trim().replace(/\s+/g, ' ') : line, delimiter);
}

/** Reads matrices that are written out as grids, or one to a row, with or without a header that names the ports. */
export class TableMatrices {
  readonly #operation: Operation;
  readonly #matrix: MatrixPorts;
  readonly #stated: DecimalMark | undefined;
  #decimals: DecimalReader | undefined;
  #header: TableLayout | undefined;
  /** Whether the headings left a corner cell empty, above a column of row labels. */
  #hasRowLabels = false;
  /** The rows since the last empty line. */
  #grid: string[][] = [];
  /** The start of a row whose quoted cell runs over several lines. */
  #unfinished = '';

  constructor(operation: Operation, matrix: MatrixPorts, stated: DecimalMark | undefined) {
    this.#operation = operation;
    this.#matrix = matrix;
    this.#stated = stated;
  }

  /** With decimal points, in both parts of a complex number. */
  #plain(cells: readonly string[], delimiter: string): string[] {
    this.#decimals ??= new DecimalReader(delimiter === ';' ? 'comma' : 'point', this.#stated);
    const [decimals, { inputs }] = [this.#decimals, this.#operation];
    return cells.map((cell, k) => cell.replace(/[\d.,]+/g, (digits) => decimals.read(inputs[k] as Port, digits)));
  }

  #namedRow(line: string, { delimiter, columns }: TableLayout): Entries {
    const cells = splitLine(line, delimiter);
    if (cells.length > columns.length) {
      throw new UsageError(
        `it has ${cells.length} values, but the header has ${columns.length}.`,
        'Remove the extra ones. With decimal commas, separate the columns by semicolons.',
      );
    }
    const inOrder = this.#operation.inputs.map((port) => cells[columns.findIndex((at) => at?.port === port)] ?? '');
    return entriesInOrder(this.#matrix, this.#plain(inOrder, delimiter));
  }

  #gridRow(line: string): Entries[] {
    const width = this.#matrix.rows[0]?.length as number;
    const whole = this.#operation.inputs.length;
    const present = DELIMITERS.filter((delimiter) => delimiter === ' ' || line.includes(delimiter));
    const [corner, ...others] = cellsOf(line, present[0] as string);
    const isCount = (cells: string[]): boolean => cells.every((cell, k) => cell === `${k}` || cell === `${k + 1}`);
    const labelsRows = corner === '' && others.length === width && (isCount(others) || !others.some(isNumber));
    if (this.#grid.length === 0 && (labelsRows || ![corner ?? '', ...others].some(isNumber))) {
      this.#hasRowLabels = labelsRows;
      return [];
    }
    for (const delimiter of present) {
      const all = cellsOf(line, delimiter);
      const isLabelled = all.length === width + 1 && (this.#hasRowLabels || /^\p{L}/u.test(all[0] as string));
      if (!isLabelled && all.length !== width && (all.length !== whole || this.#grid.length > 0)) continue;
      const cells = this.#plain(isLabelled ? all.slice(1) : all, delimiter);
      if (cells.length === whole) return [entriesInOrder(this.#matrix, cells)];
      this.#grid.push(cells);
      if (!this.#mayBeNumbering()) this.#checkRow(cells);
      return [];
    }
    throw wrongShape(this.#matrix, 'the row', others.length + 1, 'value');
  }

  /** Some programs head the columns with 0, 1, 2, ..., which only the count of the rows tells from data. */
  #mayBeNumbering(row = this.#grid.length - 1): boolean {
    return row === 0 && (this.#grid[0] as string[]).every((cell, k) => cell === `${k}`);
  }

  /** Finds a bad value while its line is still the one being read. */
  #checkRow(cells: readonly string[]): void {
    for (const [k, cell] of cells.entries())
      parsePort({ ...(this.#operation.inputs[k] as Port), name: `value ${k + 1}` }, cell);
  }

  #endGrid(): Entries[] {
    const height = this.#matrix.rows.length;
    const rows = this.#grid.slice(this.#grid.length % height === 1 && this.#mayBeNumbering(0) ? 1 : 0);
    if (rows.length % height !== 0 || (rows.length === 0 && this.#grid.length > 0))
      throw wrongShape(this.#matrix, 'the matrix that ends here', this.#grid.length, 'row');
    this.#grid = [];
    return Array.from({ length: rows.length / height }, (_, k) =>
      entriesInOrder(this.#matrix, rows.slice(k * height, (k + 1) * height).flat()),
    );
  }

  read(text: string): Entries[] {
    const line = this.#unfinished + text;
    if (/^[\s,;|"]*$/.test(line)) return this.#endGrid();
    if (!this.#header && this.#grid.length === 0) {
      this.#header = headerLayout(this.#operation, line);
      if (this.#header) return [];
    }
    if (isComment(line)) return [];
    try {
      this.#unfinished = '';
      return this.#header ? [this.#namedRow(line, this.#header)] : this.#gridRow(line);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      this.#unfinished = `${line} `;
      return line.length > LONGEST_LINE ? this.finish() : [];
    }
  }

  finish(): Entries[] {
    if (this.#unfinished)
      throw new UsageError(`${quoted(this.#unfinished)} opens a quote that never ends.`, 'Close or remove it.');
    return this.#endGrid();
  }
}
