const LONGEST_PAYLOAD = 256;
export const SHORTEST_PAYLOAD = 16;
const SMALLEST_WINDOW = 128;
/** Noise takes one frame here and there; a full buffer takes this many or more in a row. */
const OVERFLOW_RUN = 3;

/** How much to have on its way, and in what pieces: as much as the board can hold, and less while frames get lost. */
export class Pacing {
  readonly #capacity: number;
  #window: number;
  #payload = LONGEST_PAYLOAD;

  constructor(capacity: number) {
    this.#capacity = capacity;
    this.#window = capacity;
  }

  get windowBytes(): number {
    return this.#window;
  }

  /** Leaves room for three frames in the window, so that the line stays busy while one is answered. */
  get payloadBytes(): number {
    return Math.min(this.#payload, this.#window / 4);
  }

  answered(): void {
    this.#payload = Math.min(LONGEST_PAYLOAD, this.#payload + 4);
    this.#window = Math.min(this.#capacity, this.#window + 4);
  }

  lost(framesInARow: number): void {
    this.#payload = Math.max(SHORTEST_PAYLOAD, this.#payload * 0.7);
    if (framesInARow >= OVERFLOW_RUN)
      this.#window = Math.max(Math.min(SMALLEST_WINDOW, this.#capacity), this.#window / 2);
  }
}
