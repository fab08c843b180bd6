import type { Bit, Signal } from './netlist.ts';

/** WebAssembly text in stack order that leaves one i64. */
export type Expression = string;

export const WORD = 64;
/** V8 takes far longer over one huge function than over many small ones. */
const STATEMENTS_PER_FUNCTION = 300;

/** Up to 64 nets computed together. Its unused upper bits are zero. */
interface Word {
  readonly address: number;
  readonly width: number;
  /** The function that holds it in a local; undefined for inputs and registers, which live in memory. */
  readonly owner: number | undefined;
  inMemory: boolean;
}

interface Statement {
  readonly code: string;
  readonly defines?: Word;
}

export const constant = (value: bigint | number): Expression => `i64.const ${BigInt.asIntN(WORD, BigInt(value))}`;
export const mask = (width: number): Expression => constant((1n << BigInt(width)) - 1n);
export const load = (address: number): Expression => `i32.const ${address} i64.load`;

/** Builds straight-line WebAssembly, and keeps track of where each net's value is. */
export class Program {
  /** Memory at power-on, by address. */
  readonly initialWords = new Map<number, bigint>();
  readonly #places = new Map<Bit, { word: Word; index: number }>();
  readonly #functions: Statement[][] = [[]];
  readonly #keepEveryNet: boolean;
  #size = 0;
  #lastTemporary = 0;

  constructor(keepEveryNet: boolean) {
    this.#keepEveryNet = keepEveryNet;
  }

  get memoryBytes(): number {
    return this.#size;
  }

  allocate(words: number): number {
    this.#size += 8 * words;
    return this.#size - 8 * words;
  }

  #place(signal: Signal, word: Word): void {
    signal.forEach((bit, index) => void (typeof bit === 'number' && this.#places.set(bit, { word, index })));
  }

  /** Gives up to 64 nets a word of memory that something else writes. */
  reserve(signal: Signal): number {
    const word = { address: this.allocate(1), width: signal.length, owner: undefined, inMemory: true };
    this.#place(signal, word);
    return word.address;
  }

  /** Computes up to 64 nets from the low bits of `value`. */
  define(signal: Signal, value: Expression): void {
    const owner = this.#functions.length - 1;
    const word = { address: this.allocate(1), width: signal.length, owner, inMemory: this.#keepEveryNet };
    this.#functions
      .at(-1)
      ?.push({ code: signal.length < WORD ? `${value} ${mask(signal.length)} i64.and` : value, defines: word });
    this.#place(signal, word);
  }

  /** New nets for an intermediate value. */
  temporary(width: number, value: Expression): Signal {
    const signal = Array.from({ length: width }, () => --this.#lastTemporary);
    this.define(signal, value);
    return signal;
  }

  /** Makes `signal` another name for `value`. */
  alias(signal: Signal, value: Signal): void {
    signal.forEach((bit, index) => {
      const source = value[index] ?? '0';
      const place = this.#places.get(source);
      if (place) this.#places.set(bit, place);
      else if (source === '1') this.define([bit], constant(1));
    });
  }

  emit(code: string): void {
    this.#functions.at(-1)?.push({ code });
  }

  /** Call between cells: an expression must be used in the function that it was read in. */
  mayStartFunction(): void {
    if ((this.#functions.at(-1)?.length ?? 0) >= STATEMENTS_PER_FUNCTION) this.#functions.push([]);
  }

  /** Starts a new function, and returns how many there are before it. */
  startFunction(): number {
    return this.#functions.push([]) - 1;
  }

  #fetch(word: Word): Expression {
    if (word.owner === this.#functions.length - 1) return `local.get $w${word.address}`;
    word.inMemory = true;
    return load(word.address);
  }

  /** The value of up to 64 nets. Unknown and undriven ones read as zero. */
  read(signal: Signal): Expression {
    const terms: Expression[] = [];
    let ones = 0n;
    for (let start = 0, length = 1; start < signal.length; start += length, length = 1) {
      const place = this.#places.get(signal[start] as Bit);
      if (!place) {
        if (signal[start] === '1') ones |= 1n << BigInt(start);
        continue;
      }
      const { word, index } = place;
      const repeats = signal[start + 1] === signal[start];
      const continues = (offset: number): boolean => {
        const next = this.#places.get(signal[start + offset] as Bit);
        return next?.word === word && next.index === (repeats ? index : index + offset);
      };
      while (continues(length)) length++;
      const taken = repeats ? 1 : length;
      let term = this.#fetch(word);
      if (index > 0) term += ` ${constant(index)} i64.shr_u`;
      if (index + taken < word.width) term += ` ${mask(taken)} i64.and`;
      if (repeats) term += ` ${mask(length)} i64.mul`;
      terms.push(start > 0 ? `${term} ${constant(start)} i64.shl` : term);
    }
    if (ones !== 0n || terms.length === 0) terms.push(constant(ones));
    return terms.reduce((all, term) => `${all} ${term} i64.or`);
  }

  /** Where a net's value can be found in memory, counted in bits. */
  bitAddress(bit: Bit): number | undefined {
    const place = this.#places.get(bit);
    const isStored = place && (this.#keepEveryNet || place.word.owner === undefined);
    return isStored ? 8 * place.word.address + place.index : undefined;
  }

  /** The text of each function, named `$f0`, `$f1` and so on. */
  functions(): string[] {
    return this.#functions.map((statements, index) => {
      const locals = statements.flatMap(({ defines }) => (defines ? `(local $w${defines.address} i64)` : []));
      const lines = statements.map(({ code, defines }) => {
        if (!defines) return code;
        const { address, inMemory } = defines;
        return inMemory
          ? `i32.const ${address} ${code} local.tee $w${address} i64.store`
          : `${code} local.set $w${address}`;
      });
      return `(func $f${index} ${locals.join(' ')}\n${lines.join('\n')})`;
    });
  }
}
