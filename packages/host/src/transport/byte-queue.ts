/** First in, first out, in constant time per byte. */
export class ByteQueue {
  #bytes: number[] = [];
  #head = 0;

  get length(): number {
    return this.#bytes.length - this.#head;
  }

  readonly push = (byte: number): void => void this.#bytes.push(byte);

  readonly shift = (): number | undefined => {
    if (this.#head > 4096 && 2 * this.#head > this.#bytes.length) {
      this.#bytes = this.#bytes.slice(this.#head);
      this.#head = 0;
    }
    return this.length > 0 ? this.#bytes[this.#head++] : undefined;
  };
}
