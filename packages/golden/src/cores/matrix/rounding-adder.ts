/** The twin of `sa_add_rounded`, for words of up to 30 bits. It remembers an overflow, as the hardware does. */
export class RoundingAdder {
  overflow = false;
  readonly #spareBits: number;

  constructor(width: number) {
    this.#spareBits = 32 - width;
  }

  wrap(value: number): number {
    return (value << this.#spareBits) >> this.#spareBits;
  }

  /** `value + sign * (term / 2^shift)`, the quotient rounded half up. */
  add(value: number, sign: number, term: number, shift: number): number {
    const exact = (value + sign * ((((term << 1) >> shift) + 1) >> 1)) | 0;
    const sum = this.wrap(exact);
    if (sum !== exact) this.overflow = true;
    return sum;
  }
}
