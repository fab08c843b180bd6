import { findCore, packRecord, Random, samplePattern } from '@shiftadd/golden';
import { startVirtualBoard } from '@shiftadd/rtl';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  Command,
  decodeIdentity,
  decodeRecords,
  decodeReply,
  encodeFrame,
  encodeRecords,
  encodeRequest,
  FrameParser,
  IDENTIFY,
  VirtualTransport,
} from '../src/index.ts';

fc.configureGlobal({ seed: 1 });

// Heavy on the bytes that mean something to a parser.
const byte = fc.oneof(
  fc.integer({ min: 0, max: 255 }),
  fc.constantFrom(0xc0, 0xdb, 0xdc, 0xdd, 0x10, 0x11, 0x12, 0x13, 0, 1),
);
const bytes = (minLength, maxLength) =>
  fc.array(byte, { minLength, maxLength, size: 'max' }).map((values) => Buffer.from(values));

describe("the host's parser", () => {
  test('finds good frames after any junk, in pieces of any size', () => {
    fc.assert(
      fc.property(
        bytes(0, 300),
        fc.array(bytes(1, 60), { minLength: 1 }),
        fc.integer({ min: 1, max: 50 }),
        (junk, contents, size) => {
          const line = Buffer.concat([junk, Buffer.of(0xc0), ...contents.map(encodeFrame)]);
          const parser = new FrameParser();
          const found = [];
          for (let start = 0; start < line.length; start += size)
            found.push(...parser.push(line.subarray(start, start + size)));
          expect(found).toEqual(contents);
        },
      ),
      { numRuns: 1000 },
    );
  });

  test('never passes a frame with other content than was sent', () => {
    fc.assert(
      fc.property(
        bytes(1, 60),
        fc.nat(),
        fc.integer({ min: 0, max: 1 }),
        bytes(0, 1),
        (content, where, removed, added) => {
          const frame = [...encodeFrame(content)];
          frame.splice(where % frame.length, removed, ...added);
          for (const found of new FrameParser().push(Uint8Array.from(frame))) expect(found).toEqual(content);
        },
      ),
      { numRuns: 2000 },
    );
  });

  test('survives junk without end', () => {
    const parser = new FrameParser();
    expect(parser.push(Buffer.concat([Buffer.alloc(100_000, 7), Buffer.of(0xc0), encodeFrame(Buffer.of(1))]))).toEqual([
      Buffer.of(1),
    ]);
  });
});

test('records of any shape are little-endian words', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 130 }), { minLength: 1, maxLength: 6 }),
      fc.nat(),
      (widths, seed) => {
        const wires = widths.map((width, index) => ({ name: `w${index}`, width }));
        const records = [1, 2].map((offset) => samplePattern({ inputs: wires }, new Random(seed + offset)));
        const encoded = encodeRecords(wires, records);
        const first = Buffer.from(encoded.slice(0, encoded.length / 2).reverse());
        expect(BigInt(`0x${first.toString('hex')}`)).toBe(packRecord(wires, records[0]));
        expect(decodeRecords(wires, encoded)).toEqual(records);
      },
    ),
  );
});

describe("the harness's parser", async () => {
  const core = findCore('atan2');
  const transport = new VirtualTransport(await startVirtualBoard(core));

  async function exchange(line) {
    transport.write(line);
    const heard = [];
    do heard.push(await transport.read(0.3));
    while (heard.at(-1).length > 0 || transport.isBusy);
    return Buffer.concat(heard);
  }

  // The bytes of protocol version 1. Boards in the field speak it, so these lines never change.
  test('speaks protocol version 1', async () => {
    const [identity] = new FrameParser().push(await exchange(encodeFrame(encodeRequest(IDENTIFY, 0))));
    expect(decodeIdentity(decodeReply(identity).payload)).toMatchObject({
      core: 'atan2',
      simulated: true,
      clockHz: 12e6,
    });
    const request = encodeFrame(
      encodeRequest(
        { command: Command.compute, count: 1, payload: encodeRecords(core.inputs, [{ x: 3n, y: 4n }]) },
        0x01c0,
      ),
    );
    expect(Buffer.from(request).toString('hex')).toBe('11dbdc010103000400a8e1cb99c0');
    expect((await exchange(request)).toString('hex')).toBe('91dbdc0101c8250001ec7c5146c0');
  });

  test('answers good frames after any junk, and accepts nothing else', async () => {
    await fc.assert(
      fc.asyncProperty(bytes(0, 120), fc.array(bytes(8, 8), { minLength: 1, maxLength: 3 }), async (junk, payloads) => {
        const frames = payloads.map((payload, sequence) =>
          encodeFrame(encodeRequest({ command: Command.compute, count: 2, payload }, sequence)),
        );
        const parser = new FrameParser();
        const replies = parser.push(await exchange(Buffer.concat([junk, Buffer.of(0xc0), ...frames]))).map(decodeReply);
        const results = replies
          .filter((reply) => reply?.accepted)
          .map(({ payload }) => decodeRecords(core.outputs, payload));
        expect(results).toEqual(payloads.map((payload) => decodeRecords(core.inputs, payload).map(core.model)));
        expect(parser.damaged).toBe(0);
      }),
      { numRuns: 300 },
    );
  });
});

test('an identity of a later protocol, or with later fields, is told apart', () => {
  const stored =
    '\x01{"core":"atan2","revision":1,"parameters":{"W":16},"build":"0","board":"b","clockHz":1,"baud":1,"simulated":false,"operandBits":32,"resultBits":17,"bufferBytes":511,"later":1}';
  expect(decodeIdentity(Buffer.from(stored)).core).toBe('atan2');
  expect(() => decodeIdentity(Buffer.from('\x02{}'))).toThrow('protocol version 2');
});
