import { setImmediate as nextTurn } from 'node:timers/promises';
import { LinkError, Random, UsageError } from '@shiftadd/golden';
import { UartPins, type VirtualBoard, Waveform } from '@shiftadd/rtl';
import { ByteQueue } from './byte-queue.ts';
import { type Faults, overCable } from './faults.ts';
import type { Transport } from './transport.ts';

const SLICE_CYCLES = 512;
/** The simulator blocks the thread, so it pauses this often for signals and timers. */
const TURN_MS = 25;
/** What DAPLink puts into the stream where it has dropped bytes. */
const OVERFLOW_NOTICE = Buffer.from('<DAPLink:Overflow>\n');
const RESULT_REGISTER = 'harness.result';
const RESULT_VALID_REGISTER = 'harness.result_valid';

/** The cable and the USB bridge of a virtual board, with the faults of real ones on request. */
export class VirtualTransport implements Transport {
  readonly name = 'the virtual port';
  readonly simulated = true;
  readonly patienceMs = 0;
  readonly baud: number;
  readonly latencyMs: number;
  readonly board: VirtualBoard;
  readonly #faults: Faults;
  readonly #random: Random;
  readonly #pins: UartPins;
  readonly #toBoard = new ByteQueue();
  readonly #toHost: { bytes: number[]; dueAt: number }[] = [];
  readonly #watchers: (() => void)[] = [];
  #heldForHost = 0;
  #isOverflowing = false;
  #bytesSent = 0;
  #wasReset = false;
  #lastTurn = performance.now();

  constructor(board: VirtualBoard, faults: Faults = {}, seed = 1) {
    const { clockHz, baud } = board.identity;
    this.board = board;
    this.baud = baud;
    this.#faults = faults;
    this.#random = new Random(seed);
    this.#pins = new UartPins(board.simulator, clockHz / (baud * (1 + (faults.baud ?? 0) / 100)));
    this.latencyMs = (faults.latency ?? 0) + (4 * SLICE_CYCLES * 1000) / clockHz;
    if (faults.upset !== undefined) this.#upsetResult(faults.upset);

    // A real board is out of reset long before its port can be opened.
    this.#pins.run(2 * SLICE_CYCLES, this.#toBoard.shift, () => {});
    const junk = (): number[] => Array.from({ length: faults.junk ?? 0 }, () => this.#random.between(0, 255));
    junk().forEach(this.#toBoard.push);
    this.#hold(junk());
    this.latencyMs += ((faults.junk ?? 0) * 10_000) / baud;
  }

  #watch(watcher: () => void): void {
    this.#watchers.push(watcher);
    this.#pins.onCycle = (): void => {
      for (const each of this.#watchers) each();
    };
  }

  #upsetResult(ordinal: number): void {
    const { simulator } = this.board;
    if (!simulator.layout.nets[RESULT_REGISTER])
      throw new UsageError('The upset fault needs the Verilog itself.', 'Leave out --level.');
    let seen = 0;
    this.#watch(() => {
      if (seen >= ordinal || simulator.digits(RESULT_VALID_REGISTER) !== '1' || ++seen < ordinal) return;
      simulator.upset(RESULT_REGISTER, 0);
      simulator.settle();
    });
  }

  /** Records every net from now on. The board must have been started with `trace`. */
  startWaveform(): Waveform {
    const waveform = new Waveform(this.board.simulator, 'clk_in', this.board.identity.clockHz);
    this.#watch(() => waveform.sample());
    return waveform;
  }

  now(): number {
    return (1000 * this.#pins.cycles) / this.board.identity.clockHz;
  }

  #hasPassed(fault: 'reset' | 'unplug' | 'silent'): boolean {
    return this.#bytesSent >= (this.#faults[fault] ?? Number.POSITIVE_INFINITY);
  }

  write(bytes: Uint8Array): void {
    const room = this.#faults.overflow ?? Number.POSITIVE_INFINITY;
    for (const byte of bytes) {
      if (this.#toBoard.length < room) overCable(byte, this.#faults, this.#random, this.#toBoard.push);
    }
  }

  #hold(bytes: number[]): void {
    if (bytes.length === 0) return;
    const room = Math.max(0, (this.#faults.overflow ?? Number.POSITIVE_INFINITY) - this.#heldForHost);
    const overflows = bytes.length > room;
    const kept = overflows ? [...bytes.slice(0, room), ...(this.#isOverflowing ? [] : OVERFLOW_NOTICE)] : bytes;
    this.#isOverflowing = overflows;
    this.#heldForHost += kept.length;
    this.#toHost.push({ bytes: kept, dueAt: this.now() + (this.#faults.latency ?? 0) });
  }

  #runSlice(): void {
    const heard: number[] = [];
    const hear = (byte: number): void => void heard.push(byte);
    const waiting = this.#toBoard.length;
    this.#pins.run(SLICE_CYCLES, this.#toBoard.shift, (byte) => overCable(byte, this.#faults, this.#random, hear));
    this.#bytesSent += waiting - this.#toBoard.length;
    if (!this.#hasPassed('silent')) this.#hold(heard);
    if (this.#hasPassed('reset') && !this.#wasReset) {
      this.#wasReset = true;
      this.board.simulator.powerOn();
    }
  }

  async read(timeoutMs: number): Promise<Uint8Array> {
    const deadline = this.now() + timeoutMs;
    const due: number[][] = [];
    do {
      if (this.#hasPassed('unplug')) {
        throw new LinkError('The virtual board went away: it was unplugged.', 'Leave out --fault unplug.');
      }
      if (performance.now() - this.#lastTurn > TURN_MS) {
        await nextTurn();
        this.#lastTurn = performance.now();
      }
      this.#runSlice();
      while (this.#toHost[0] && this.#toHost[0].dueAt <= this.now()) due.push(this.#toHost.shift()?.bytes ?? []);
    } while (due.length === 0 && this.now() < deadline);
    const bytes = Uint8Array.from(due.flat());
    this.#heldForHost -= bytes.length;
    return bytes;
  }

  /** Whether the clock needs to run although the line is quiet. */
  get isBusy(): boolean {
    const isTesting = this.board.simulator.digits('harness.was_running') !== '0';
    return isTesting || this.#toBoard.length > 0 || this.#toHost.length > 0;
  }

  async close(): Promise<void> {}
}
