import type { Layout } from './compile.ts';

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly settle: () => void;
  readonly tick: () => void;
  readonly cycle: () => void;
}

/** A running design with two states per net and one clock. */
export class Simulator {
  readonly layout: Layout;
  /** Works out the outputs from the inputs and the registers. */
  readonly settle: () => void;
  /** A rising clock edge. Call `settle` first. */
  readonly tick: () => void;
  /** `settle`, then `tick`: the outputs are left as they were just ahead of the edge. */
  readonly cycle: () => void;
  /** The memory in 32-bit words, for ports that are read or written on every cycle. See `pinIndex`. */
  readonly pins: Int32Array;
  readonly #words: BigUint64Array;
  readonly #bytes: Uint8Array;
  readonly #image: Uint8Array;

  constructor(module: WebAssembly.Module, image: Uint8Array, layout: Layout) {
    const { memory, settle, tick, cycle } = new WebAssembly.Instance(module).exports as unknown as Exports;
    this.layout = layout;
    this.settle = settle;
    this.tick = tick;
    this.cycle = cycle;
    this.pins = new Int32Array(memory.buffer);
    this.#words = new BigUint64Array(memory.buffer);
    this.#bytes = new Uint8Array(memory.buffer);
    this.#image = image;
    this.powerOn();
  }

  /** Every register and memory takes its initial value, or zero, as in a freshly loaded FPGA. Inputs go low. */
  powerOn(): void {
    this.#bytes.set(this.#image);
  }

  #port(name: string): Layout['ports'][string] {
    const port = this.layout.ports[name];
    if (!port) throw new Error(`The design has no port ${name}.`);
    return port;
  }

  pinIndex(name: string): number {
    return this.#port(name).address / 4;
  }

  set(name: string, value: bigint): void {
    const { address, width } = this.#port(name);
    let rest = BigInt.asUintN(width, value);
    for (let word = 0; 64 * word < width; word++, rest >>= 64n) this.#words[address / 8 + word] = rest;
  }

  get(name: string): bigint {
    const { address, width } = this.#port(name);
    let value = 0n;
    for (let word = Math.ceil(width / 64) - 1; word >= 0; word--)
      value = (value << 64n) | (this.#words[address / 8 + word] as bigint);
    return value;
  }

  /** Binary digits of a net of `layout.nets`, highest first. */
  digits(net: string): string {
    let text = '';
    for (const place of this.layout.nets[net] ?? []) {
      text = (typeof place === 'number' ? ((this.#bytes[place >> 3] as number) >> (place & 7)) & 1 : place) + text;
    }
    return text;
  }

  /** Flips one bit of a register, as a timing fault or a particle would. */
  upset(register: string, bit: number): void {
    const place = this.layout.nets[register]?.[bit];
    if (typeof place !== 'number') throw new Error(`The design has no register bit ${register}[${bit}].`);
    this.#bytes[place >> 3] = (this.#bytes[place >> 3] as number) ^ (1 << (place & 7));
  }
}
