import { setTimeout as sleep } from 'node:timers/promises';
import { type Bits, type Core, LinkError, packRecord, recordToHex, sameRecord, worstCycles } from '@shiftadd/golden';
import { Command, type Reply } from '../link/protocol.ts';
import type { Device } from './device.ts';

/** The harness replays its last 256 operands. */
export const PASS_LENGTH = 256;
export const MOST_PASSES = 2 ** 32 - 1;
const COUNTER_BYTES = 15;
const LOAD_ATTEMPTS = 40;
const POLL_MS = 20;

export interface Counters {
  readonly cycles: number;
  readonly results: number;
  readonly badPasses: number;
}

export interface SpeedTestResult extends Counters {
  /** How long the test took by the host's clock lies between these two. */
  readonly hostSeconds: { readonly min: number; readonly max: number };
  /** A result that was wrong already while the operands were being loaded. */
  readonly wrongResult: string | undefined;
}

export interface SpeedTestOptions {
  readonly onProgress?: (counters: Counters) => void;
  readonly signal?: AbortSignal;
}

/** What the harness's 32-bit signature register holds after these results. */
export function signatureOf(core: Core, results: readonly Bits[]): number {
  let signature = 0;
  for (const record of results) {
    signature = (signature >>> 1) ^ (signature & 1 ? 0xedb88320 : 0);
    for (let word = packRecord(core.outputs, record); word > 0n; word >>= 32n) signature ^= Number(word & 0xffffffffn);
  }
  return signature >>> 0;
}

function decodeCounters({ payload }: Reply): Counters {
  return {
    cycles: payload.readUIntBE(0, 6),
    results: payload.readUIntBE(6, 5),
    badPasses: payload.readUInt32BE(11),
  };
}

async function readCounters(device: Device): Promise<Reply | undefined> {
  const { link } = device;
  while (!link.boardIsFresh) {
    const outcome = await link.settle(link.send({ command: Command.readCounters, replyBytes: COUNTER_BYTES }));
    if (outcome !== 'lost') return outcome;
  }
  return undefined;
}

/** One try. Undefined if a link fault may have disturbed the operands in the ring, or ended the test early. */
async function attempt(
  device: Device,
  operands: readonly Bits[],
  passes: number,
  options: SpeedTestOptions,
): Promise<SpeedTestResult | undefined> {
  const { core, link } = device;
  const { transport } = link;
  const expected = operands.map((record) => core.model(record));
  const lostBefore = link.framesLost;
  const loaded = await device.computeAll(operands);
  const wrong = operands.find((_, index) => !sameRecord(core.outputs, loaded[index] as Bits, expected[index] as Bits));
  if (link.framesLost > lostBefore) return undefined;

  const payload = Buffer.alloc(8);
  payload.writeUInt32LE(signatureOf(core, expected), 0);
  payload.writeUInt32LE(passes - 1, 4);
  const sentAt = transport.now();
  if ((await link.settle(link.send({ command: Command.startTest, payload, replyBytes: 0 }))) === 'lost')
    return undefined;
  const startedBy = transport.now();

  let runningAt = startedBy;
  let lastProgress: Counters | undefined;
  let standstills = 0;
  for (;;) {
    options.signal?.throwIfAborted();
    const askedAt = transport.now();
    const reply = await readCounters(device);
    if (!reply) return undefined;
    if (!reply.testRunning) break;
    runningAt = askedAt;
    const counters = decodeCounters(reply);
    options.onProgress?.(counters);
    // A reading takes over 1,000 cycles, and on a real port the pause alone is longer than any operation.
    standstills = counters.results === lastProgress?.results ? standstills + 1 : 0;
    if (standstills > 8 + worstCycles(core) / 500) {
      throw new LinkError(
        `${core.label} stalled in the speed test, after ${counters.results} results.`,
        'Check its handshake with operands that follow each other on every cycle.',
      );
    }
    lastProgress = counters;
    await (transport.simulated ? transport.read(transport.latencyMs) : sleep(POLL_MS));
  }
  const endedBy = transport.now();
  // The counters of that reply were read while they still moved.
  const final = await readCounters(device);
  if (!final || decodeCounters(final).results !== passes * PASS_LENGTH) return undefined;
  return {
    ...decodeCounters(final),
    hostSeconds: { min: (runningAt - startedBy) / 1000, max: (endedBy - sentAt) / 1000 },
    wrongResult: wrong && recordToHex(core.inputs, wrong),
  };
}

/** Has the board replay 256 operands `passes` times at full rate, and check each pass against the model's signature. */
export async function runSpeedTest(
  device: Device,
  operands: readonly Bits[],
  passes: number,
  options: SpeedTestOptions = {},
): Promise<SpeedTestResult> {
  if (operands.length !== PASS_LENGTH || !Number.isInteger(passes) || passes < 1 || passes > MOST_PASSES) {
    throw new RangeError(`A speed test takes ${PASS_LENGTH} operands and 1 to ${MOST_PASSES} passes.`);
  }
  for (let tries = 0; tries < LOAD_ATTEMPTS; tries++) {
    const result = await attempt(device, operands, passes, options);
    if (result) return result;
  }
  throw new LinkError(
    `Link faults disturbed the speed test ${LOAD_ATTEMPTS} times in a row.`,
    'Run "shiftadd doctor" to see the error rate, and try another cable.',
  );
}
