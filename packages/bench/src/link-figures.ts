import { cpus } from 'node:os';
import { type Bits, type Core, stimulus, take, totalWidth } from '@shiftadd/golden';
import {
  Command,
  Device,
  encodeFrame,
  encodeRecords,
  FrameParser,
  openVirtual,
  recordBytes,
  runHil,
  type Transport,
} from '@shiftadd/host';
import {
  type Board,
  encodeIdentity,
  FAMILY_DEFINES,
  gatherDesign,
  type Identity,
  route,
  synthesize,
  topDesign,
} from '@shiftadd/rtl';
import { type LinkFigures, significant } from './results.ts';

const RECORDED = 100_000;
const REPLAYED = 10_000_000;
const USB_LATENCY_MS = 16;

/** Answers at once with results that the virtual board gave earlier, so that only the host's own work is timed. */
function playback(identity: Identity, results: Uint8Array, bytesEach: number): Transport {
  const parser = new FrameParser();
  const replies: Uint8Array[] = [];
  const looped = Buffer.concat([results, results]);
  let position = 0;
  return {
    name: 'a recording',
    baud: identity.baud,
    simulated: true,
    latencyMs: 1000,
    patienceMs: 0,
    now: () => 0,
    write(bytes: Uint8Array): void {
      for (const request of parser.push(bytes)) {
        const length = (request[3] ?? 0) * bytesEach;
        const payload =
          request[0] === Command.identify ? encodeIdentity(identity) : looped.subarray(position, position + length);
        position = (position + length) % results.length;
        replies.push(
          encodeFrame(
            Buffer.concat([Uint8Array.of((request[0] ?? 0) | 0x80), request.subarray(1, 4), payload, Uint8Array.of(1)]),
          ),
        );
      }
    },
    read: async () => Buffer.concat(replies.splice(0)),
    close: async () => {},
  };
}

/** The harness with its core's ports on pins, as small as the router packs it. */
export async function harnessCells(core: Core, board: Board): Promise<number> {
  const clock = { mhz: board.clock.targetMHz, pll: undefined };
  const { design } = topDesign(core, {
    carrier: board,
    clock,
    bufferBits: 13,
    simulated: false,
    defines: [],
    circumstances: undefined,
  });
  const ports = `input wire clk_in, input wire in_ready, out_valid, input wire [${totalWidth(core.outputs) - 1}:0] out_data,
    output wire core_rst, in_valid, output wire [${totalWidth(core.inputs) - 1}:0] in_data,`;
  const text = (design.files['shiftadd_top.v'] ?? '')
    .replace('input  wire clk_in,', ports)
    .replace(/ {2}wire clk, locked.*\n.*in_data;\n.*out_data;/, '  wire clk, locked;')
    .replace(/ {2}shiftadd_core [\s\S]*?\);/, '');
  const alone = gatherDesign(design.top, { 'shiftadd_top.v': text }, {}, [FAMILY_DEFINES[board.family]]);
  return (await route(await synthesize(alone, board, {}), { board, targetMHz: clock.mhz, seed: 1, onBoardPins: false }))
    .luts;
}

function heapMegabytes(): number {
  globalThis.gc?.();
  return significant(process.memoryUsage().heapUsed / 2 ** 20, 3);
}

/** How well the protocol fills a line, and how fast the host checks. Run Node with --expose-gc. */
export async function linkFigures(core: Core, board: Board): Promise<LinkFigures> {
  const device = await openVirtual(core, { faults: { latency: USB_LATENCY_MS } });
  const { transport } = device.link;
  const startedAt = transport.now();
  const recording = encodeRecords(core.outputs, await device.computeAll(take(stimulus(core, 1), RECORDED)));
  const lineBytes = ((transport.now() - startedAt) / 1000) * (transport.baud / 10);

  function* again(): Generator<Bits> {
    for (;;) yield* take(stimulus(core, 1), RECORDED);
  }
  const replay = await Device.open(playback(device.identity, recording, recordBytes(core.outputs)), { core });
  let early: number | undefined;
  const cpuBefore = process.cpuUsage();
  const report = await runHil(replay, {
    operands: again(),
    count: REPLAYED,
    onProgress: ({ checked }) => {
      if (checked >= RECORDED) early ??= heapMegabytes();
    },
  });
  const { user, system } = process.cpuUsage(cpuBefore);
  if (report.outcome !== 'passed')
    throw new Error(`The recording did not pass: ${JSON.stringify(report.failures[0] ?? report.error)}`);

  return {
    payloadShare: significant((RECORDED * Math.max(recordBytes(core.inputs), recordBytes(core.outputs))) / lineBytes),
    hostResultsPerSecond: significant(REPLAYED / ((user + system) / 1e6), 3),
    heapMegabytes: { early: early ?? 0, late: heapMegabytes() },
    machine: `Node ${process.versions.node.split('.')[0]} on ${cpus()[0]?.model.trim()}`,
    harnessCells: await harnessCells(core, board),
  };
}
