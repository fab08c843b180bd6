import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const TWO_TO_32 = 2 ** 32;

/** Seeded random numbers: the same seed gives the same operands on every machine. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
    // Nearby seeds start with nearly equal states.
    this.#generator.jump();
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return (this.#generator.next() >>> 0) / TWO_TO_32;
  }

  /** Uniform over the integers from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  /** A uniform pattern of `width` bits. */
  bits(width: number): bigint {
    if (width <= 0) return 0n;
    if (width <= 32) return BigInt(this.#generator.next() >>> (32 - width));
    return (this.bits(width - 32) << 32n) | this.bits(32);
  }
}
