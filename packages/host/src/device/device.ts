import { type Bits, type Core, type CoreSpec, catalogue, LinkError, recordToHex, worstCycles } from '@shiftadd/golden';
import { type Identity, watchdogCycles } from '@shiftadd/rtl';
import { type Exchange, Link } from '../link/link.ts';
import { Pacing } from '../link/pacing.ts';
import { Command, decodeIdentity, IDENTIFY, MOST_RECORDS, type Request } from '../link/protocol.ts';
import { decodeRecords, encodeRecords, recordBytes } from '../link/record-bytes.ts';
import type { Transport } from '../transport/transport.ts';
import { type Operands, operandSource } from './operand-source.ts';
import { recognise, requireSameCore } from './recognise.ts';

/** Results, with the operands that gave them. */
export interface Batch {
  readonly operands: readonly Bits[];
  readonly results: readonly Bits[];
}

export interface Expectations {
  /** The core that the board has to run. Without it, any known core will do. */
  readonly core?: Core;
  /** The cores that are known. */
  readonly specs?: readonly CoreSpec[];
}

/** Operands that are on their way, or waiting to be sent again. */
interface Slot {
  readonly operands: Bits[];
  exchange?: Exchange;
}

/** Kept free in the board's buffer for the pings that follow a silence. */
const PING_ROOM = 64;
/** Bounds the memory while results wait behind a frame that keeps getting lost. */
const MOST_SLOTS = 1024;
const SHORTEST_WAIT_MS = 500;

/** Asks a board what it is. With several baud rates to try, they share the time that a silent board is given. */
export async function identify(transport: Transport, tries = 1): Promise<{ link: Link; identity: Identity }> {
  const link = new Link(transport);
  link.patienceMs = Math.min(transport.patienceMs, Math.max(SHORTEST_WAIT_MS, transport.patienceMs / tries));
  const identity = decodeIdentity((await link.request(IDENTIFY)).payload);
  link.patienceMs = transport.patienceMs;
  return { link, identity };
}

/** A board, real or virtual, that has been identified. */
export class Device {
  readonly link: Link;
  readonly identity: Identity;
  readonly core: Core;
  /** How often the board was reset under us. */
  resets = 0;

  constructor(link: Link, identity: Identity, { core, specs = catalogue }: Expectations = {}) {
    const running = recognise(identity, core ? [core.spec, ...specs] : specs);
    if (core) requireSameCore(running, core);
    this.link = link;
    this.identity = identity;
    this.core = core ?? running;
    link.pacing = new Pacing(
      Math.min(identity.bufferBytes - PING_ROOM, identity.bridgeBytes ?? Number.POSITIVE_INFINITY),
    );
    link.msPerRecord = (1000 * worstCycles(running)) / identity.clockHz;
    link.stallMs = (2000 * watchdogCycles(running)) / identity.clockHz;
  }

  /** Takes the transport over, and closes it on failure. */
  static async open(transport: Transport, expectations?: Expectations): Promise<Device> {
    try {
      const { link, identity } = await identify(transport);
      return new Device(link, identity, expectations);
    } catch (error) {
      await transport.close();
      throw error;
    }
  }

  /** Where figures from this device come from. */
  get source(): 'simulated' | 'measured' {
    return this.identity.simulated || this.link.transport.simulated ? 'simulated' : 'measured';
  }

  close(): Promise<void> {
    return this.link.transport.close();
  }

  /** A board that lost power may have come back with the design in its flash. */
  async confirmAfterReset(): Promise<void> {
    if (!this.link.boardIsFresh) return;
    this.resets++;
    const now = decodeIdentity((await this.link.request(IDENTIFY)).payload);
    if (now.build === this.identity.build) return;
    throw new LinkError(
      `The board restarted with another design (${JSON.stringify(now.core)}, build ${JSON.stringify(now.build)}).`,
      'It probably lost power for a moment. Check the cable, then flash it again.',
    );
  }

  #computeRequest(operands: readonly Bits[]): Request {
    const { inputs, outputs } = this.core;
    const count = operands.length;
    return {
      command: Command.compute,
      count,
      payload: encodeRecords(inputs, operands),
      replyBytes: count * recordBytes(outputs),
    };
  }

  /** Sends what was lost, then what is new, while the window has room. */
  #fillWindow(slots: Slot[], take: (count: number) => Bits[]): void {
    const { link, core } = this;
    const bytesEach = Math.max(recordBytes(core.inputs), recordBytes(core.outputs));
    const perFrame = Math.max(1, Math.min(MOST_RECORDS, Math.floor(link.pacing.payloadBytes / bytesEach)));
    for (let index = 0; link.hasRoom(perFrame * bytesEach) && (index < slots.length || index < MOST_SLOTS); index++) {
      const slot = slots[index] ?? { operands: take(perFrame) };
      if (slot.operands.length === 0) return;
      slots[index] = slot;
      if (slot.exchange && slot.exchange.outcome !== 'lost') continue;
      // Frames have shrunk since this one was first sent.
      if (slot.operands.length > perFrame) slots.splice(index + 1, 0, { operands: slot.operands.splice(perFrame) });
      slot.exchange = link.send(this.#computeRequest(slot.operands));
    }
  }

  /** Streams operands through the core. Each gets exactly one result, in order, whatever the link loses on the way. */
  async *compute(operands: Operands, signal?: AbortSignal): AsyncGenerator<Batch> {
    const { link, core } = this;
    const source = operandSource(operands);
    const slots: Slot[] = [];
    signal?.addEventListener('abort', source.close);
    try {
      while (slots.length > 0 || (await source.more())) {
        await this.confirmAfterReset();
        this.#fillWindow(slots, source.take);
        await link.poll();
        for (let reply = slots[0]?.exchange?.outcome; typeof reply === 'object'; reply = slots[0]?.exchange?.outcome) {
          const sent = (slots.shift() as Slot).operands;
          const results = decodeRecords(core.outputs, reply.payload);
          if (results.length > 0) yield { operands: reply.stalled ? sent.slice(0, results.length) : sent, results };
          const stuck = sent[results.length];
          if (!stuck) continue;
          throw new LinkError(
            `${core.label} gave no result for ${recordToHex(core.inputs, stuck)} within ${watchdogCycles(core)} cycles.`,
            'Check its in_ready and out_valid, and the latency in its spec.',
          );
        }
      }
    } finally {
      signal?.removeEventListener('abort', source.close);
      source.close();
    }
  }

  /** The results for a list of operands. */
  async computeAll(operands: Operands): Promise<Bits[]> {
    const all: Bits[] = [];
    for await (const { results } of this.compute(operands)) all.push(...results);
    return all;
  }
}
