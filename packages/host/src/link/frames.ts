import CRC32 from 'crc-32';

export const END = 0xc0;
const ESC = 0xdb;
const ESC_END = 0xdc;
const ESC_ESC = 0xdd;
const CRC_BYTES = 4;
/** Longer than any reply, so that endless junk cannot fill the memory. */
export const LONGEST_FRAME = 16384;

/** Adds the CRC, escapes, and ends the frame (SLIP, RFC 1055). */
export function encodeFrame(content: Uint8Array): Uint8Array {
  const frame = new Uint8Array(2 * (content.length + CRC_BYTES) + 1);
  const crc = CRC32.buf(content);
  let length = 0;
  for (let index = 0; index < content.length + CRC_BYTES; index++) {
    const byte = content[index] ?? (crc >>> (8 * (index - content.length))) & 0xff;
    if (byte === END || byte === ESC) frame[length++] = ESC;
    frame[length++] = byte === END ? ESC_END : byte === ESC ? ESC_ESC : byte;
  }
  frame[length++] = END;
  return frame.subarray(0, length);
}

/** Finds frames in a byte stream that arrives in pieces of any size, with any junk in between. */
export class FrameParser {
  /** Frames dropped for their CRC or their length. */
  damaged = 0;
  readonly #buffer = Buffer.alloc(LONGEST_FRAME);
  #length = 0;
  #escaped = false;

  /** The content of each intact frame that these bytes complete. */
  push(bytes: Uint8Array): Buffer[] {
    const frames: Buffer[] = [];
    for (const byte of bytes) {
      if (byte === END) {
        const content = this.#finish();
        if (content) frames.push(content);
      } else if (byte === ESC) {
        this.#escaped = true;
      } else {
        // A write past the end is lost, and the length then gives the frame away.
        this.#buffer[this.#length++] = !this.#escaped ? byte : byte === ESC_END ? END : ESC;
        this.#escaped = false;
      }
    }
    return frames;
  }

  #finish(): Buffer | undefined {
    const length = this.#length;
    this.#length = 0;
    this.#escaped = false;
    if (length === 0) return undefined;
    if (length > CRC_BYTES && length <= LONGEST_FRAME) {
      const content = this.#buffer.subarray(0, length - CRC_BYTES);
      if (CRC32.buf(content) === this.#buffer.readInt32LE(content.length)) return Buffer.from(content);
    }
    this.damaged++;
    return undefined;
  }
}
