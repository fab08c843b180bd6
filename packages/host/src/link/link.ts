import { randomInt } from 'node:crypto';
import { LinkError } from '@shiftadd/golden';
import type { Transport } from '../transport/transport.ts';
import { END, encodeFrame, FrameParser } from './frames.ts';
import { Pacing, SHORTEST_PAYLOAD } from './pacing.ts';
import { Command, decodeReply, encodeRequest, PING, REPLY_OVERHEAD, type Reply, type Request } from './protocol.ts';

/** One sending of a request. Sending it again makes a new exchange, so a late reply can never be taken for another's. */
export interface Exchange {
  readonly request: Request;
  readonly sequence: number;
  /** Its bytes in the busier direction. */
  readonly load: number;
  outcome: Reply | 'pending' | 'lost';
}

/** Nothing that came back was an answer. */
export class NoAnswerError extends LinkError {
  readonly heard: 'nothing' | 'junk' | 'echo';

  constructor(message: string, fix: string, heard: NoAnswerError['heard']) {
    super(message, fix);
    this.heard = heard;
  }
}

const SEQUENCES = 0x10000;
const MOST_LOSSES_IN_A_ROW = 60;
/** Simulated time is not waited out by the clock, so it is the count of pings that tells silence from bad luck. */
const SIMULATED_PROBES = 12;

function isShortest({ count = 0, payload, replyBytes }: Request): boolean {
  return count <= 1 || Math.max(payload?.length ?? 0, replyBytes) <= SHORTEST_PAYLOAD;
}

/**
 * Requests and replies over a line that damages and drops bytes. The board answers in order, so one reply shows that
 * all earlier requests are lost. After a silence only a ping is sent: the board's buffer may still be full.
 */
export class Link {
  readonly transport: Transport;
  pacing = new Pacing(256);
  /** The longest that the board may spend on one operand. */
  msPerRecord = 0;
  /** The longest that the board may wait for a core that has stalled. */
  stallMs = 0;
  /** How long a silence may last before the link counts as dead. */
  patienceMs: number;
  framesSent = 0;
  framesLost = 0;
  /** Set when the board turns out to have been reset, and cleared when it is next identified. */
  boardIsFresh = false;
  readonly #parser = new FrameParser();
  readonly #pending: Exchange[] = [];
  #sequence: number;
  #load = 0;
  #quietMs = 0;
  #probes = 0;
  #lossesInARow = 0;
  #heard: NoAnswerError['heard'] = 'nothing';
  #hasAnswered = false;

  constructor(transport: Transport) {
    this.transport = transport;
    this.patienceMs = transport.patienceMs;
    // A random start keeps replies to an earlier run apart from ours. A virtual board has had none, and its runs repeat.
    this.#sequence = transport.simulated ? 0 : randomInt(SEQUENCES);
    transport.write(Uint8Array.of(END));
  }

  get isIdle(): boolean {
    return this.#pending.length === 0;
  }

  /** Allows for escapes. One frame may always be sent, however large. */
  hasRoom(payloadBytes: number): boolean {
    return this.isIdle || this.#load + 1.1 * payloadBytes + REPLY_OVERHEAD <= this.pacing.windowBytes;
  }

  send(request: Request): Exchange {
    const sequence = this.#sequence;
    this.#sequence = (sequence + 1) % SEQUENCES;
    const frame = encodeFrame(encodeRequest(request, sequence));
    const load = Math.max(frame.length, request.replyBytes + REPLY_OVERHEAD);
    const exchange: Exchange = { request, sequence, load, outcome: 'pending' };
    this.#pending.push(exchange);
    this.#load += load;
    if (request !== PING) this.framesSent++;
    this.transport.write(frame);
    return exchange;
  }

  /** Sends a request until it is answered. */
  async request(request: Request): Promise<Reply> {
    for (;;) {
      const outcome = await this.settle(this.send(request));
      if (outcome !== 'lost') return outcome;
    }
  }

  async settle(exchange: Exchange): Promise<Reply | 'lost'> {
    while (exchange.outcome === 'pending') await this.poll();
    return exchange.outcome;
  }

  /** Waits for bytes once, and settles the exchanges that they decide. */
  async poll(): Promise<void> {
    const { transport } = this;
    const [oldest] = this.#pending;
    if (!oldest) return;
    const answerMs = transport.latencyMs + this.#busyMs(oldest) + this.stallMs;

    // Only time spent waiting counts: while the host is busy, replies pile up unseen.
    const before = transport.now();
    const bytes = await transport.read(Math.max(0, (this.#probes + 1) * answerMs - this.#quietMs));
    this.#quietMs += transport.now() - before;
    if (bytes.length > 0 && this.#heard === 'nothing') this.#heard = 'junk';
    for (const content of this.#parser.push(bytes)) this.#receive(decodeReply(content));

    if (this.#lossesInARow > MOST_LOSSES_IN_A_ROW) {
      throw new LinkError(
        `Nearly every frame on ${transport.name} is damaged.`,
        'Try another cable or USB port, and close any other program that has the port open.',
      );
    }
    if (this.#quietMs < (this.#probes + 1) * answerMs) return;
    // If every reply is damaged, the answer to a ping comes only after all of them.
    const queued = this.#heard === 'nothing' ? [] : this.#pending.filter(({ request }) => request !== PING);
    const backlogMs = queued.reduce((sum, exchange) => sum + this.#busyMs(exchange), 0);
    const fewestProbes = transport.simulated ? SIMULATED_PROBES : 2;
    if (this.#quietMs >= Math.max(this.patienceMs, fewestProbes * answerMs + backlogMs)) throw this.#silence();
    this.#probes++;
    transport.write(Uint8Array.of(END));
    this.send(PING);
  }

  /** A generous guess at how long an exchange keeps the line and the core busy. */
  #busyMs({ load, request }: Exchange): number {
    return (3 * load * 10_000) / this.transport.baud + (request.count ?? 0) * this.msPerRecord;
  }

  #receive(reply: Reply | undefined): void {
    if (!reply) {
      this.#heard = 'echo';
      return;
    }
    this.#quietMs = 0;
    this.#probes = 0;
    this.#heard = 'nothing';
    const position = this.#pending.findIndex(({ sequence }) => sequence === reply.sequence);
    const exchange = this.#pending[position];
    if (exchange && reply.fresh) this.boardIsFresh = true;
    // The sequence number of a damaged request may itself be damaged, so it says nothing about the requests before it.
    if (!exchange || (!reply.accepted && position > 0)) return;

    const { command, replyBytes } = exchange.request;
    const isWhole = reply.payload.length === replyBytes || reply.stalled || command === Command.identify;
    const isGood = reply.accepted && !reply.fresh && reply.command === command && isWhole;
    const settled = this.#pending.splice(0, position + 1);
    for (const each of settled) {
      this.#load -= each.load;
      each.outcome = each === exchange && isGood ? reply : 'lost';
    }
    const lost = settled.filter(({ outcome, request }) => outcome === 'lost' && request !== PING);
    this.framesLost += lost.length;
    if (lost.length > 0 && !reply.fresh) this.pacing.lost(lost.length);
    // While frames can still shrink, there is hope.
    if (lost.some(({ request }) => isShortest(request))) this.#lossesInARow++;
    if (!isGood || exchange.request === PING) return;
    this.pacing.answered();
    this.#lossesInARow = 0;
    this.#hasAnswered = true;
    if (command === Command.identify) this.boardIsFresh = false;
  }

  #silence(): NoAnswerError {
    const { name } = this.transport;
    const [message, fix] = this.#hasAnswered
      ? [
          `The board on ${name} stopped answering.`,
          'It has probably lost power or its design. Check the cable, then flash it again.',
        ]
      : {
          nothing: [
            `Nothing answers on ${name}.`,
            'The board probably has no shiftadd design loaded: run "shiftadd flash", and check that this is its UART.',
          ],
          junk: [
            `${name} sends bytes, but no shiftadd frames.`,
            'The board runs another design or baud rate: run "shiftadd flash", or give --baud.',
          ],
          echo: [
            `${name} only echoes what is sent to it.`,
            'TX is looped back to RX, by the wiring or by the loaded design: run "shiftadd flash".',
          ],
        }[this.#heard];
    return new NoAnswerError(message as string, fix as string, this.#heard);
  }
}
