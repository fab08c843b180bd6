import type { Core } from '../spec/core.ts';

const BINS = 10;

export interface HistogramBin {
  readonly fromUlp: number;
  /** Null on the last bin, which holds everything beyond the contract's largest bound. */
  readonly toUlp: number | null;
  readonly count: number;
}

/** The worst, the RMS and a histogram of errors, in constant memory. */
export class ErrorStats {
  count = 0;
  maxUlp = 0;
  #sumOfSquares = 0;
  readonly #top: number;
  readonly #counts = new Array<number>(BINS + 1).fill(0);

  constructor(core: Core) {
    const limits = core.operations.flatMap(({ bounds }) => Object.values(bounds).map((bound) => bound.limit));
    this.#top = Math.max(0, ...limits) || 1;
  }

  add(errorUlp: number): void {
    this.count++;
    this.#sumOfSquares += errorUlp * errorUlp;
    if (errorUlp > this.maxUlp) this.maxUlp = errorUlp;
    const bin = errorUlp > this.#top ? BINS : Math.min(BINS - 1, Math.floor((errorUlp / this.#top) * BINS));
    this.#counts[bin] = (this.#counts[bin] as number) + 1;
  }

  get rmsUlp(): number {
    return this.count === 0 ? 0 : Math.sqrt(this.#sumOfSquares / this.count);
  }

  get histogram(): HistogramBin[] {
    const edge = (bin: number): number => Number(((this.#top * bin) / BINS).toPrecision(6));
    return this.#counts.map((count, bin) => ({ fromUlp: edge(bin), toUlp: bin < BINS ? edge(bin + 1) : null, count }));
  }
}
