import { type Bits, totalWidth, type Wire } from '@shiftadd/golden';

/** Moved in pieces that fit a 32-bit integer beside a part-filled byte, since `bigint` shifts are slow. */
const PIECE = 24;
const PIECE_SHIFT = BigInt(PIECE);

export function recordBytes(wires: readonly Wire[]): number {
  return Math.ceil(totalWidth(wires) / 8);
}

/** Records as they travel: first wire in the lowest bits, low byte first, each record padded to whole bytes. */
export function encodeRecords(wires: readonly Wire[], records: readonly Bits[]): Uint8Array {
  const bytes = new Uint8Array(records.length * recordBytes(wires));
  let position = 0;
  for (const record of records) {
    let held = 0;
    let heldBits = 0;
    for (const { name, width } of wires) {
      let rest = record[name] as bigint;
      for (let left = width; left > 0; left -= PIECE) {
        held |= Number(left > PIECE ? BigInt.asUintN(PIECE, rest) : rest) << heldBits;
        if (left > PIECE) rest >>= PIECE_SHIFT;
        for (heldBits += Math.min(left, PIECE); heldBits >= 8; heldBits -= 8, held >>>= 8) bytes[position++] = held;
      }
    }
    if (heldBits > 0) bytes[position++] = held;
  }
  return bytes;
}

export function decodeRecords(wires: readonly Wire[], bytes: Uint8Array): Bits[] {
  const records: Bits[] = [];
  for (let position = 0; position < bytes.length; ) {
    const record: Record<string, bigint> = {};
    let held = 0;
    let heldBits = 0;
    for (const { name, width } of wires) {
      let value = 0n;
      for (let done = 0; done < width; done += PIECE) {
        const size = Math.min(width - done, PIECE);
        for (; heldBits < size; heldBits += 8) held |= (bytes[position++] as number) << heldBits;
        const piece = BigInt(held & ((1 << size) - 1));
        value = done === 0 ? piece : value | (piece << BigInt(done));
        held >>>= size;
        heldBits -= size;
      }
      record[name] = value;
    }
    records.push(record);
  }
  return records;
}
