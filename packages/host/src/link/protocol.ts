// The messages inside frames. docs/protocol.md describes them.
import { LinkError } from '@shiftadd/golden';
import { type Identity, identitySchema, PROTOCOL_VERSION } from '@shiftadd/rtl';

export const Command = { identify: 0x10, compute: 0x11, startTest: 0x12, readCounters: 0x13 } as const;

const REPLY_BIT = 0x80;
const HEADER_BYTES = 4;
/** What a reply has on the line besides its payload: header, status, CRC and end mark. */
export const REPLY_OVERHEAD = HEADER_BYTES + 6;
export const MOST_RECORDS = 255;

export interface Request {
  readonly command: number;
  readonly count?: number;
  readonly payload?: Uint8Array;
  /** How long the payload of the reply will be, or about how long for Identify. */
  readonly replyBytes: number;
}

export interface Reply {
  readonly command: number;
  readonly sequence: number;
  readonly payload: Buffer;
  /** The request was whole and its CRC right. Otherwise nothing but `fresh` can be trusted. */
  readonly accepted: boolean;
  /** The core gave no result for the operand after those in the payload. */
  readonly stalled: boolean;
  readonly testRunning: boolean;
  /** The board has not been identified since it was loaded or reset. */
  readonly fresh: boolean;
}

export const IDENTIFY: Request = { command: Command.identify, replyBytes: 512 };
/** The shortest request that gets an answer. */
export const PING: Request = { command: Command.compute, replyBytes: 0 };

export function encodeRequest({ command, count = 0, payload }: Request, sequence: number): Uint8Array {
  const content = new Uint8Array(HEADER_BYTES + (payload?.length ?? 0));
  content.set([command, sequence & 0xff, sequence >> 8, count]);
  if (payload) content.set(payload, HEADER_BYTES);
  return content;
}

/** Undefined for a frame that is no reply, such as our own request on a looped-back line. */
export function decodeReply(content: Buffer): Reply | undefined {
  const [first = 0, status = 0] = [content[0], content.at(-1)];
  if (content.length <= HEADER_BYTES || !(first & REPLY_BIT)) return undefined;
  return {
    command: first ^ REPLY_BIT,
    sequence: content.readUInt16LE(1),
    payload: content.subarray(HEADER_BYTES, -1),
    accepted: Boolean(status & 1),
    stalled: Boolean(status & 2),
    testRunning: Boolean(status & 4),
    fresh: Boolean(status & 8),
  };
}

export function decodeIdentity(payload: Buffer): Identity {
  if (payload[0] !== PROTOCOL_VERSION) {
    throw new LinkError(
      `The board speaks protocol version ${payload[0]}, and this shiftadd version ${PROTOCOL_VERSION}.`,
      'Upgrade shiftadd, or flash the board again with this release.',
    );
  }
  try {
    return identitySchema.parse(JSON.parse(payload.subarray(1).toString()));
  } catch {
    throw new LinkError("The board's identity cannot be read.", 'Flash the board again.');
  }
}
