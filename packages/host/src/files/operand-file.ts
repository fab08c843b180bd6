import {
  type Bits,
  type Core,
  type Operation,
  operandsFor,
  parseOperands,
  parsePort,
  quoted,
  UsageError,
} from '@shiftadd/golden';
import { type DecimalMark, DecimalReader } from './decimal-mark.ts';
import { headerLayout, isComment, plainLayout, requiredPorts, splitLine, type TableLayout } from './table-layout.ts';
import { LONGEST_LINE, textLines } from './text-lines.ts';

const MOST_TITLE_LINES = 20;
const EMPTY = /^[\s,;|"]*$/;
/** A JSON string, or a number that is to become one: `JSON.parse` would round it to a double. */
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|-?(?:\d[\d.eE+-]*|Infinity)|NaN/g;

function jsonFields(line: string): [name: string, value: unknown][] {
  let data: Record<string, unknown>;
  try {
    data = JSON.parse(line.replace(JSON_TOKEN, (token) => (token.startsWith('"') ? token : `"${token}"`)));
  } catch {
    throw new UsageError(`${quoted(line)} is not JSON.`, 'Put one whole object on each line.');
  }
  // The lines that `run --json` prints can be read back.
  return Object.entries((typeof data?.in === 'object' ? data.in : data) ?? {});
}

function jsonRecord(core: Core, operation: Operation, line: string): Bits {
  const fields = jsonFields(line);
  const text = (name: string): string | undefined => {
    const value = fields.find(([key]) => key.trim().toLowerCase() === name.toLowerCase())?.[1] ?? undefined;
    return value === undefined || typeof value === 'string' ? value : JSON.stringify(value);
  };
  return parseOperands(core, operation, Object.fromEntries(operation.inputs.map(({ name }) => [name, text(name)])));
}

/** The headings that name an input of the core which the operation does not take, such as a fixed `rounding`. */
function unreadInputs(core: Core, operation: Operation, headings: readonly string[]): string[] {
  const given = headings.map((heading) => heading.trim().toLowerCase());
  return core.inputs
    .map(({ name }) => name)
    .filter((name) => given.includes(name) && !operation.inputs.some((port) => port.name === name));
}

/** Reads the lines of one file in turn. It learns the file's form from the first of them. */
class RecordReader {
  /** Of the cell that is being read, from 1. */
  column: number | undefined;
  /** Of the header, or the keys of the first JSON line. */
  headings: readonly string[] = [];
  readonly #core: Core;
  readonly #operation: Operation;
  readonly #stated: DecimalMark | undefined;
  readonly #titles: string[] = [];
  #form: { layout: TableLayout; decimals: DecimalReader } | 'json' | undefined;
  /** The start of a row whose quoted cell runs over several lines. */
  #unfinished = '';

  constructor(core: Core, operation: Operation, stated: DecimalMark | undefined) {
    this.#core = core;
    this.#operation = operation;
    this.#stated = stated;
  }

  #noHeader(): UsageError {
    const names = requiredPorts(this.#operation).map(({ name }) => name);
    return new UsageError(
      `${quoted(this.#titles.at(-1) ?? '')} is neither a header that names ${names.join(', ')}, nor a row of their values.`,
      `Start the table with the line ${names.join(',')}`,
    );
  }

  /** Whether this line is already data. */
  #learnForm(line: string): boolean {
    if (line.trimStart().startsWith('{')) {
      this.#form = 'json';
      this.headings = jsonFields(line).map(([key]) => key);
      return true;
    }
    const layout = headerLayout(this.#operation, line) ?? plainLayout(this.#operation, line);
    // Without a header below it, a line of text may as well be a damaged row or a header with the wrong names.
    if (this.#titles.length > (layout?.hasHeader === false ? 0 : MOST_TITLE_LINES)) throw this.#noHeader();
    if (!layout) {
      if (!isComment(line) && !/^sep=.\s*$/.test(line)) this.#titles.push(line);
      return false;
    }
    this.#form = { layout, decimals: new DecimalReader(layout.delimiter === ';' ? 'comma' : 'point', this.#stated) };
    if (layout.hasHeader) this.headings = splitLine(line, layout.delimiter);
    return !layout.hasHeader;
  }

  #row(cells: readonly string[], layout: TableLayout, decimals: DecimalReader): Bits {
    if (cells.length > layout.columns.length) {
      throw new UsageError(
        `it has ${cells.length} values, but the table has ${layout.columns.length} columns.`,
        'Remove the extra ones. With decimal commas, separate the columns by semicolons.',
      );
    }
    const values: Record<string, bigint> = {};
    for (const port of this.#operation.inputs) {
      const position = layout.columns.findIndex((column) => column?.port === port);
      this.column = position + 1;
      const cell = cells[position] || port.default;
      if (cell === undefined)
        throw new UsageError(`there is no value for ${port.name}.`, 'Fill it in, or remove the row.');
      const unit = /\d$/.test(cell) && !/^0x[\da-f]+$/i.test(cell) ? (layout.columns[position]?.unit ?? '') : '';
      values[port.wire ?? port.name] = parsePort(port, decimals.read(port, cell) + unit);
    }
    this.column = undefined;
    return operandsFor(this.#core, this.#operation, values);
  }

  read(text: string): Bits | undefined {
    const line = this.#unfinished + text;
    if (EMPTY.test(line) || (!this.#form && !this.#learnForm(line)) || isComment(line)) return undefined;
    if (typeof this.#form !== 'object') return jsonRecord(this.#core, this.#operation, line);
    let cells: string[];
    try {
      cells = splitLine(line, this.#form.layout.delimiter);
    } catch {
      this.#unfinished = `${line} `;
      if (line.length > LONGEST_LINE) this.finish();
      return undefined;
    }
    this.#unfinished = '';
    return this.#row(cells, this.#form.layout, this.#form.decimals);
  }

  finish(): void {
    if (this.#unfinished)
      throw new UsageError(`the quote in ${quoted(this.#unfinished)} is never closed.`, 'Close or remove it.');
    if (!this.#form && this.#titles.length > 0) throw this.#noHeader();
  }
}

/** Streams the operand records of a CSV, TSV or JSON Lines file, or of standard input for `-`. */
export async function* readOperands(
  core: Core,
  operation: Operation,
  path: string,
  decimal?: DecimalMark,
  warn?: (text: string) => void,
): AsyncGenerator<Bits> {
  const name = path === '-' ? 'standard input' : path;
  const reader = new RecordReader(core, operation, decimal);
  let lineNumber = 0;
  let count = 0;
  const located = <Result>(step: () => Result): Result => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      throw new UsageError(
        `${name}, line ${lineNumber}${reader.column ? `, column ${reader.column}` : ''}: ${error.message}`,
        error.fix,
      );
    }
  };
  for await (const lines of textLines(path, name)) {
    for (const line of lines) {
      lineNumber++;
      const record = located(() => reader.read(line));
      if (!record) continue;
      if (count++ === 0) {
        for (const input of unreadInputs(core, operation, reader.headings)) {
          const fix =
            input === 'op' ? 'Choose the operation with --op.' : `"shiftadd info ${core.id}" lists its operands.`;
          warn?.(`warning: ${name} has a column ${input}, which ${operation.name} of ${core.id} does not read. ${fix}`);
        }
      }
      yield record;
    }
  }
  located(() => reader.finish());
  if (count === 0)
    throw new UsageError(
      `${name} has no rows of operands.`,
      `Add a row with ${requiredPorts(operation)
        .map((port) => port.name)
        .join(', ')}.`,
    );
}
