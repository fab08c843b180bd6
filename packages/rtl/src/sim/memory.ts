import { type Cell, chunks, parameterOf, portOf, type Signal } from './netlist.ts';
import { constant, type Program, WORD } from './program.ts';
import type { Step } from './schedule.ts';

/** A `$mem_v2` cell whose reads are all asynchronous, as Yosys makes them before it maps memories. */
export class Memory {
  readonly #program: Program;
  readonly #cell: Cell;
  readonly #width: number;
  readonly #wordsPerEntry: number;
  readonly #base: number;

  constructor(program: Program, cell: Cell) {
    this.#program = program;
    this.#cell = cell;
    this.#width = parameterOf(cell, 'WIDTH');
    this.#wordsPerEntry = Math.ceil(this.#width / WORD);
    const size = parameterOf(cell, 'SIZE');
    // One more entry takes the accesses that are out of range.
    this.#base = program.allocate((size + 1) * this.#wordsPerEntry);

    const digits = (cell.parameters.INIT ?? '').replace(/[xz]/g, '0');
    for (let entry = 0; entry < size; entry++) {
      const end = Math.max(0, digits.length - entry * this.#width);
      const value = BigInt(`0b0${digits.slice(Math.max(0, end - this.#width), end)}`);
      for (let word = 0; word < this.#wordsPerEntry && value !== 0n; word++) {
        program.initialWords.set(this.#base + 8 * (entry * this.#wordsPerEntry + word), value >> BigInt(WORD * word));
      }
    }
  }

  /** The byte offset of an entry, as an i32. */
  #locate(address: Signal): string {
    const program = this.#program;
    const size = constant(parameterOf(this.#cell, 'SIZE'));
    const first = constant(parameterOf(this.#cell, 'OFFSET') | 0);
    const index = program.read(program.temporary(WORD, `${program.read(address.slice(0, WORD))} ${first} i64.sub`));
    const offset = `${index} ${size} ${index} ${size} i64.lt_u select ${constant(8 * this.#wordsPerEntry)} i64.mul`;
    return `${program.read(program.temporary(WORD, offset))} i32.wrap_i64`;
  }

  #address(side: 'RD' | 'WR', port: number): Signal {
    const bits = parameterOf(this.#cell, 'ABITS');
    return portOf(this.#cell, `${side}_ADDR`).slice(port * bits, (port + 1) * bits);
  }

  readSteps(): Step[] {
    return chunks(portOf(this.#cell, 'RD_DATA'), this.#width).map((data, port) => ({
      cell: this.#cell,
      inputs: this.#address('RD', port),
      outputs: data,
      emit: (): void => {
        const entry = this.#locate(this.#address('RD', port));
        for (const [index, word] of chunks(data, WORD).entries()) {
          this.#program.define(word, `${entry} i64.load offset=${this.#base + 8 * index}`);
        }
      },
    }));
  }

  /** Later ports win, as in Verilog. */
  emitWrites(): void {
    const program = this.#program;
    const enables = chunks(portOf(this.#cell, 'WR_EN'), this.#width);
    for (const [port, data] of chunks(portOf(this.#cell, 'WR_DATA'), this.#width).entries()) {
      const entry = this.#locate(this.#address('WR', port));
      const masks = chunks(enables[port] ?? [], WORD);
      for (const [index, word] of chunks(data, WORD).entries()) {
        const offset = `offset=${this.#base + 8 * index}`;
        const old = `${entry} i64.load ${offset}`;
        const changes = `${old} ${program.read(word)} i64.xor ${program.read(masks[index] ?? [])} i64.and`;
        program.emit(`${entry} ${old} ${changes} i64.xor i64.store ${offset}`);
      }
    }
  }
}
