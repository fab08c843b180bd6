import type { Supervision } from '../tools/children.ts';

/** nextpnr prints a row for every 1,000 arcs: those routed without ripping others up, then those still to do. */
const PROGRESS_ROW = /^Info: +\d+ \|[ \d]+\| +\d+ +(\d+) \| +(\d+)\|/;
/** So many rows in which every arc rips another up and none fewer remain mean a fight that neither side will win. */
const JAMMED_AFTER_ROWS = 25;

/** Follows nextpnr's output: reports progress, and aborts a router that has jammed. */
export class RouterWatch implements Supervision {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #onStatus: ((status: string) => void) | undefined;
  #partialLine = '';
  #fewestRemaining = Number.POSITIVE_INFINITY;
  #fruitlessRows = 0;

  constructor(onStatus?: (status: string) => void) {
    this.#onStatus = onStatus;
  }

  readonly onOutput = (text: string): void => {
    const lines = (this.#partialLine + text).split('\n');
    this.#partialLine = lines.pop() ?? '';
    for (const row of lines.map((line) => PROGRESS_ROW.exec(line))) {
      if (!row) continue;
      const [clean, remaining] = [Number(row[1]), Number(row[2])];
      this.#fruitlessRows = clean === 0 && remaining >= this.#fewestRemaining ? this.#fruitlessRows + 1 : 0;
      this.#fewestRemaining = Math.min(this.#fewestRemaining, remaining);
      this.#onStatus?.(`routing, ${remaining} connections to go`);
      if (this.#fruitlessRows >= JAMMED_AFTER_ROWS) this.#controller.abort();
    }
  };
}
