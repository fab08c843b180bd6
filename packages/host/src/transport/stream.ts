import type { Duplex } from 'node:stream';
import type { LinkError } from '@shiftadd/golden';
import type { Transport } from './transport.ts';

export interface StreamDescription {
  readonly name: string;
  readonly baud: number;
  readonly latencyMs: number;
  /** What to report when the other end goes away. */
  readonly gone: LinkError;
  close(): Promise<void>;
}

/** A transport over a serial port or a socket. */
export class StreamTransport implements Transport {
  readonly name: string;
  readonly baud: number;
  readonly latencyMs: number;
  readonly simulated = false;
  readonly patienceMs = 2500;
  readonly close: () => Promise<void>;
  readonly #stream: Duplex;
  readonly #chunks: Buffer[] = [];
  #failure: LinkError | undefined;
  #wake: (() => void) | undefined;

  constructor(stream: Duplex, { name, baud, latencyMs, gone, close }: StreamDescription) {
    this.name = name;
    this.baud = baud;
    this.latencyMs = latencyMs;
    this.close = close;
    this.#stream = stream;
    // An unplugged serial port is noticed only by a reader, and shows as `close`, often with no `error`.
    stream.on('data', (chunk: Buffer) => {
      this.#chunks.push(chunk);
      this.#wake?.();
    });
    for (const event of ['close', 'end', 'error']) {
      stream.on(event, () => {
        this.#failure = gone;
        this.#wake?.();
      });
    }
  }

  now(): number {
    return performance.now();
  }

  write(bytes: Uint8Array): void {
    // A write to a closed serial port would wait for ever.
    if (!this.#failure) this.#stream.write(bytes);
  }

  async read(timeoutMs: number): Promise<Uint8Array> {
    if (this.#chunks.length === 0 && !this.#failure) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, timeoutMs);
        this.#wake = (): void => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    if (this.#chunks.length === 0 && this.#failure) throw this.#failure;
    return Buffer.concat(this.#chunks.splice(0));
  }
}
