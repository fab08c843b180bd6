import { type MatrixPorts, quoted, UsageError } from '@shiftadd/golden';

/** The text of each entry, by port name. */
export type Entries = Record<string, string | undefined>;

/** Every value is a string, since numbers are quoted before parsing: `JSON.parse` would round them to doubles. */
type Json = string | Json[] | { [key: string]: Json };

const TOKEN = /"(?:[^"\\]|\\.)*"|[^\s"[\]{},:]+|[[\]{}]/g;
const DEEPEST = 8;

export const shapeOf = ({ rows }: MatrixPorts): string => `${rows.length}x${rows[0]?.length}`;

export function wrongShape(matrix: MatrixPorts, subject: string, count: number, noun: string): UsageError {
  return new UsageError(
    `${subject} has ${count} ${noun}${count === 1 ? '' : 's'}, but ${matrix.name} is ${shapeOf(matrix)}.`,
    'Correct it, or choose a preset of that size: "shiftadd list" shows them.',
  );
}

/** Takes the entries row after row. */
export function entriesInOrder({ rows }: MatrixPorts, cells: readonly string[]): Entries {
  return Object.fromEntries(rows.flat().map((name, position) => [name, cells[position]]));
}

function field(object: Record<string, Json>, ...names: string[]): Json | undefined {
  const wanted = names.map((name) => name.toLowerCase());
  return Object.entries(object).find(([key]) => wanted.includes(key.trim().toLowerCase()))?.[1];
}

/** A number, or `{"re": 1, "im": 2}`; undefined for anything else. */
function entryText(value: Json | undefined): string | undefined {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return undefined;
  const [re, im] = [field(value, 're', 'real'), field(value, 'im', 'imag')];
  return typeof re === 'string' && typeof im === 'string' ? `${re}+${im}i` : undefined;
}

const isEntry = (value: Json | undefined): boolean => entryText(value) !== undefined;
const textOf = (value: Json): string => entryText(value) ?? JSON.stringify(value);

function matricesIn(matrix: MatrixPorts, value: Json): Entries[] {
  const names = matrix.rows.flat() as string[];
  if (typeof value === 'string')
    throw new UsageError(`${quoted(value)} is not a matrix.`, 'Write a list of rows, like [[1, 2], [3, 4]].');
  if (!Array.isArray(value)) {
    // The lines that `run --json` prints can be read back.
    const inner = field(value, 'in', 'matrix', matrix.name);
    if (inner !== undefined) return matricesIn(matrix, inner);
    const cells = names.map((name) => field(value, name));
    return [Object.fromEntries(cells.map((cell, k) => [names[k], cell && textOf(cell)]))];
  }
  const [first] = value;
  if (isEntry(first)) {
    if (value.length !== names.length) throw wrongShape(matrix, 'the list', value.length, 'value');
    return [entriesInOrder(matrix, value.map(textOf))];
  }
  const isRows = Array.isArray(first) && isEntry(first[0]) && first.length !== names.length;
  if (!isRows) return value.flatMap((item) => matricesIn(matrix, item));

  const rows = value.map((row) => (Array.isArray(row) ? row : [row]));
  const odd = rows.findIndex((row) => row.length !== matrix.rows[0]?.length);
  if (odd >= 0) throw wrongShape(matrix, `row ${odd + 1}`, rows[odd]?.length ?? 0, 'value');
  if (rows.length !== matrix.rows.length) throw wrongShape(matrix, 'the matrix', rows.length, 'row');
  return [entriesInOrder(matrix, rows.flat().map(textOf))];
}

/** Reads JSON values, each on one line or over several. */
export class JsonMatrices {
  readonly #matrix: MatrixPorts;
  #text = '';
  #depth = 0;

  constructor(matrix: MatrixPorts) {
    this.#matrix = matrix;
  }

  read(line: string): Entries[] {
    this.#text += line.replace(TOKEN, (token) => {
      if ('[{'.includes(token)) this.#depth++;
      else if (']}'.includes(token)) this.#depth--;
      else if (!token.startsWith('"')) return JSON.stringify(token);
      if (this.#depth > DEEPEST) throw new UsageError('the brackets go too deep.', 'Write a list of rows.');
      return token;
    });
    return this.#depth > 0 ? [] : this.finish();
  }

  finish(): Entries[] {
    const text = this.#text.trim();
    this.#text = '';
    if (text === '') return [];
    let value: Json;
    try {
      value = JSON.parse(text);
    } catch {
      throw new UsageError('the JSON that ends here is not well formed.', 'Check its brackets and commas.');
    }
    return matricesIn(this.#matrix, value);
  }
}
