import { once } from 'node:events';
import Table from 'cli-table3';
import { createLogUpdate } from 'log-update';

const REDRAW_MS = 100;

/** Control characters in a user's or a board's text must not reach the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}

const liveLine = createLogUpdate(process.stderr, { showCursor: true });
let drawnAt = 0;

/** One line on stderr that is redrawn in place, and absent when stderr is no terminal. */
export const progress = {
  /** Takes a function where making the text costs time: it is called only when a redraw is due. */
  show(text: string | (() => string)): void {
    // A terminal that reports no width would get one letter to a line.
    if (!process.stderr.columns || (typeof text !== 'string' && performance.now() - drawnAt < REDRAW_MS)) return;
    drawnAt = performance.now();
    liveLine(printable(typeof text === 'string' ? text : text()));
  },
  clear(): void {
    if (drawnAt !== 0) liveLine.clear();
    drawnAt = 0;
  },
};

/** Waits while the reader is behind, so that output does not pile up in memory. */
export async function print(text: string): Promise<void> {
  progress.clear();
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value, null, 2));
}

export function notice(text: string): void {
  progress.clear();
  process.stderr.write(`${printable(text)}\n`);
}

const BORDERS = [
  'top',
  'top-mid',
  'top-left',
  'top-right',
  'bottom',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
  'left',
  'left-mid',
  'mid',
  'mid-mid',
  'right',
  'right-mid',
];

export function table(rows: readonly (readonly (string | number)[])[], indent = ''): string {
  const chars = { ...Object.fromEntries(BORDERS.map((border) => [border, ''])), middle: '  ' };
  const drawn = new Table({ chars, style: { 'padding-left': 0, 'padding-right': 0, border: [], head: [] } });
  drawn.push(...rows.map((row) => row.map((cell) => printable(`${cell}`))));
  return drawn.toString().replace(/ +$/gm, '').replace(/^/gm, indent);
}

/** A command that can be pasted into a shell. */
export function commandLine(words: readonly string[], platform: NodeJS.Platform = process.platform): string {
  const quote = (word: string): string =>
    platform === 'win32' ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : quote(word))).join(' ');
}
