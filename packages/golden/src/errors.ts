import { closest, distance } from 'fastest-levenshtein';

/** A failure that a user can act on: `message` names the cause and `fix` the next step. */
export abstract class ShiftaddError extends Error {
  abstract readonly exitCode: number;
  readonly fix: string;

  constructor(message: string, fix: string) {
    super(message);
    this.name = new.target.name;
    this.fix = fix;
  }
}

/** Bad usage or input. */
export class UsageError extends ShiftaddError {
  readonly exitCode = 2;
}

/** A synthesis tool, the simulator or the loader failed. */
export class ToolError extends ShiftaddError {
  readonly exitCode = 3;
}

/** The board or the link to it failed. */
export class LinkError extends ShiftaddError {
  readonly exitCode = 3;
}

/** Quotes a user's text for a message: shortened, and with control characters made visible. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

/** The error for a name that is not among `known`, with the nearest one as a suggestion. */
export function unknownName(kind: string, name: string, known: readonly string[]): UsageError {
  const message = `There is no ${kind} ${quoted(name)}.`;
  if (known.length === 0) return new UsageError(message, 'Leave it out.');
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const typed = name.toLowerCase().slice(0, 60);
  const nearest = closest(typed, lowered);
  const isNear = distance(typed, nearest) <= Math.max(1, Math.ceil(nearest.length / 3));
  const suggestion = isNear ? `Did you mean ${known[lowered.indexOf(nearest)]}? ` : '';
  return new UsageError(message, `${suggestion}Choose from: ${known.join(', ')}.`);
}
