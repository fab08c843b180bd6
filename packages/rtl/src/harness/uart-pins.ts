import type { Simulator } from '../sim/simulator.ts';

const STOP_BIT = 9;

/** The bridge's side of a simulated board's UART: it drives and samples the two pins bit by bit, at its own rate. */
export class UartPins {
  /** Clock cycles since the start. */
  cycles = 0;
  /** Called on each cycle between `settle` and `tick`. It slows the simulator, so leave it unset if you can. */
  onCycle: (() => void) | undefined;
  readonly #simulator: Simulator;
  readonly #cyclesPerBit: number;
  readonly #rx: number;
  readonly #tx: number;
  /** The bits still to drive, next one lowest, under a marker bit. */
  #sending = 1;
  #nextEdge = 0;
  #receivedBits = 0;
  #received = 0;
  /** Infinite while no byte is coming in. */
  #nextSample = Number.POSITIVE_INFINITY;
  #lastLevel = 0;

  constructor(simulator: Simulator, cyclesPerBit: number) {
    this.#simulator = simulator;
    this.#cyclesPerBit = cyclesPerBit;
    this.#rx = simulator.pinIndex('uart_rx');
    this.#tx = simulator.pinIndex('uart_tx');
    simulator.pins[this.#rx] = 1;
  }

  /** Runs the clock. `nextByte` gives the next byte to send, if there is one. */
  run(cycles: number, nextByte: () => number | undefined, onByte: (byte: number) => void): void {
    const { pins, cycle, settle, tick } = this.#simulator;
    for (const end = this.cycles + cycles; this.cycles < end; this.cycles++) {
      if (this.cycles >= this.#nextEdge) {
        if (this.#sending === 1) {
          const byte = nextByte();
          this.#sending = byte === undefined ? 0b11 : 0b11_0000_0000_0 | (byte << 1);
        }
        pins[this.#rx] = this.#sending & 1;
        this.#sending >>= 1;
        this.#nextEdge += this.#cyclesPerBit;
      }
      if (this.onCycle) {
        settle();
        this.onCycle();
        tick();
      } else {
        cycle();
      }
      this.#listen(pins[this.#tx] as number, onByte);
    }
  }

  #listen(level: number, onByte: (byte: number) => void): void {
    if (this.cycles >= this.#nextSample) {
      this.#received |= level << this.#receivedBits;
      this.#nextSample += this.#cyclesPerBit;
      if (this.#receivedBits++ === STOP_BIT) {
        // Like a real bridge, it passes on a byte with a bad stop bit too.
        onByte((this.#received >> 1) & 0xff);
        this.#nextSample = Number.POSITIVE_INFINITY;
      }
    } else if (level < this.#lastLevel && this.#nextSample === Number.POSITIVE_INFINITY) {
      this.#nextSample = this.cycles + this.#cyclesPerBit / 2 - 0.5;
      this.#receivedBits = 0;
      this.#received = 0;
    }
    this.#lastLevel = level;
  }
}
