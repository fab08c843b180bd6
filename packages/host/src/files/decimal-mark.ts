import { type Port, parsePort, quoted, tidyNumber, UsageError } from '@shiftadd/golden';

export type DecimalMark = 'point' | 'comma';

/** Could be a whole number with a thousands separator. */
const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

export function fits(port: Port, text: string): boolean {
  try {
    parsePort(port, text);
    return true;
  } catch {
    return false;
  }
}

/** Turns decimal commas into points, and refuses a value that reads two ways. */
export class DecimalReader {
  readonly #customary: DecimalMark;
  #known: DecimalMark | undefined;

  /** `customary` is the mark that goes with the file's delimiter; `stated` is the user's word. */
  constructor(customary: DecimalMark, stated?: DecimalMark) {
    this.#customary = customary;
    this.#known = stated;
  }

  read(port: Port, cell: string): string {
    const marks = cell.match(/[.,]/g);
    if (marks?.length !== 1 || port.format.isList) return cell;
    const text = tidyNumber(cell);
    const mark: DecimalMark = marks[0] === ',' ? 'comma' : 'point';
    if (!GROUPED.test(text)) {
      this.#known ??= mark;
    } else if (mark !== (this.#known ?? this.#customary) && fits(port, text.replace(/[.,]/, ''))) {
      throw new UsageError(
        `${port.name}: ${quoted(text)} could be ${text.replace(',', '.')} or ${text.replace(/[.,]/, '')}.`,
        `Remove thousands separators, or add --decimal ${mark} if this is a decimal ${mark}.`,
      );
    }
    return text.replace(',', '.');
  }
}
