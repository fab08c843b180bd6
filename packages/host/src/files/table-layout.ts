import { type Operation, type Port, UsageError } from '@shiftadd/golden';
import { parse } from 'csv-parse/sync';
import { fits } from './decimal-mark.ts';

/** Which column holds which operand. */
export interface TableLayout {
  readonly delimiter: string;
  readonly hasHeader: boolean;
  /** By position; undefined for a column that is not read. `unit` comes from a heading such as `angle (deg)`. */
  readonly columns: readonly ({ readonly port: Port; readonly unit: string } | undefined)[];
}

/** A comma comes last, since it may be a decimal comma. */
const DELIMITERS = ['\t', ';', '|', ','];
const HEADING = /^#?\s*(.*?)(?:\s*[([](deg(?:rees)?|°|rad(?:ians)?|turns?)[)\]])?$/;
const NUMERIC = /^[+\-\u2212\u2013]?([.,]?\d|nan$|inf(inity)?$)/i;

/** The space matters: a row that starts with a spreadsheet's `#N/A` has to be refused, not skipped. */
export const isComment = (line: string): boolean => /^\s*#(\s|$)/.test(line);

/** Throws on a quote that is not closed on this line. */
export function splitLine(line: string, delimiter: string): string[] {
  const cells: string[] = line.includes('"')
    ? (parse(line, { delimiter, relax_quotes: true, ltrim: true })[0] ?? [])
    : line.split(delimiter);
  const trimmed = cells.map((cell) => cell.trim());
  return trimmed.slice(0, trimmed.findLastIndex((cell) => cell !== '') + 1);
}

function trySplit(line: string, delimiter: string): string[] {
  try {
    return splitLine(line, delimiter);
  } catch {
    return [];
  }
}

export const requiredPorts = ({ inputs }: Operation): Port[] => inputs.filter((port) => port.default === undefined);

/** The layout that a line gives as a header, if it names every operand that is needed. */
export function headerLayout(operation: Operation, line: string): TableLayout | undefined {
  const readings = DELIMITERS.map((delimiter) => {
    const columns = trySplit(line, delimiter).map((cell) => {
      const [, name, unit = ''] = HEADING.exec(cell.toLowerCase()) ?? [];
      const port = operation.inputs.find((input) => input.name.toLowerCase() === name);
      return port && { port, unit };
    });
    return { delimiter, columns, hasHeader: true };
  });
  const layout = readings
    .filter(({ columns }) => requiredPorts(operation).every((port) => columns.some((column) => column?.port === port)))
    .sort((first, second) => second.columns.length - first.columns.length)[0];
  const names = layout?.columns.flatMap((column) => column?.port.name ?? []) ?? [];
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new UsageError(`the header has two columns called ${repeated}.`, 'Rename or remove one.');
  return layout;
}

/** A number that is damaged or out of range counts too, so that its error names the cell. */
const isOperand = (port: Port, cell = ''): boolean =>
  (NUMERIC.test(cell) && !/\s\d|[;|]/.test(cell)) || fits(port, cell);

/** The layout of a file without a header, if this line is a row of operands in their own order. */
export function plainLayout(operation: Operation, line: string): TableLayout | undefined {
  const required = requiredPorts(operation);
  const delimiter = DELIMITERS.find((candidate) => {
    const cells = trySplit(line, candidate);
    return (
      cells.length >= required.length &&
      cells.length <= operation.inputs.length &&
      required.every((port, position) => isOperand(port, cells[position]))
    );
  });
  return delimiter
    ? { delimiter, hasHeader: false, columns: operation.inputs.map((port) => ({ port, unit: '' })) }
    : undefined;
}
