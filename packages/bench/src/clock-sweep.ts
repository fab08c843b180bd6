import { join } from 'node:path';
import { type Core, LinkError, quoted, UsageError } from '@shiftadd/golden';
import {
  buildAndFlash,
  type DeviceFlags,
  flash,
  notice,
  openPort,
  PortError,
  prepareFlash,
  saveBuild,
} from '@shiftadd/host';
import {
  type Board,
  type Build,
  type BuildOptions,
  buildBitstream,
  cacheFolder,
  nearestClock,
  usableClocks,
} from '@shiftadd/rtl';
import { type SpeedOptions, speedOf } from './on-board.ts';
import type { ClockSweepFigures, SpeedTestFigures } from './results.ts';

const USUAL_STEP = 0.06;

export interface SweepRange {
  readonly fromMHz?: number;
  readonly toMHz?: number;
  readonly stepMHz?: number;
}

/** `FROM..TO` or `FROM..TO:STEP`, in MHz. */
export function parseClockRange(text: string | true): SweepRange {
  if (text === true) return {};
  const [, from, to, step] = /^(\d+\.?\d*?)\.\.(\d+(?:\.\d+)?)(?::(\d+(?:\.\d+)?))?$/.exec(text) ?? [];
  if (!(Number(from) > 0 && Number(to) >= Number(from))) {
    throw new UsageError(
      `--clock-sweep ${quoted(text)} is not a range of clocks.`,
      'Write it like 100..200 or 100..200:10, or give no range; name the core first.',
    );
  }
  return { fromMHz: Number(from), toMHz: Number(to), stepMHz: step === undefined ? undefined : Number(step) };
}

/** Clocks that the board can make, rising by at least a step each time. */
export function risingClocks(
  board: Board,
  fromMHz: number,
  { toMHz = Number.POSITIVE_INFINITY, stepMHz }: SweepRange,
): number[] {
  const clocks = [nearestClock(board, fromMHz).mhz];
  for (const { mhz } of usableClocks(board)) {
    const last = clocks.at(-1) as number;
    if (mhz > last && mhz >= last + (stepMHz ?? USUAL_STEP * last) && mhz <= toMHz) clocks.push(mhz);
  }
  return clocks;
}

export interface SweepOutcome {
  readonly sweep: ClockSweepFigures;
  /** At the fastest clock that passed. */
  readonly speedTest: SpeedTestFigures | undefined;
}

/** Raises the clock until the board fails. This alone loads bitstreams that miss timing, and it leaves a sound one behind. */
export async function sweepClock(
  core: Core,
  board: Board,
  range: SweepRange,
  flags: DeviceFlags,
  options: BuildOptions & SpeedOptions,
): Promise<SweepOutcome> {
  notice(
    'The clock sweep goes past the timing report. It shows what this one board does now, at this temperature, and is no design limit.',
  );
  // A sound design first: if that does not answer, the fault is not the clock's.
  const sound = await buildAndFlash(core, board, flags, options);
  const cable = await prepareFlash(board, flags);
  const probe = await openPort(sound.port, { core, bauds: [sound.baud] });
  const { source } = probe;
  await probe.close();

  const trial = async (build: Build): Promise<SpeedTestFigures> => {
    // In the cache, so that no bitstream that fails timing lies among the user's. The build id keeps two sweeps apart.
    const { bitstream } = saveBuild(build, await cacheFolder(join('overclocked', build.identity.build)));
    const { port } = await flash(build, bitstream, cable, { ...flags, onStatus: options.onStatus });
    const device = await openPort(port, { core, bauds: [build.identity.baud] });
    return speedOf(device, options).finally(() => device.close());
  };

  const steps: ClockSweepFigures['steps'] = [];
  let speedTest: SpeedTestFigures | undefined;
  try {
    for (const clockMHz of risingClocks(board, range.fromMHz ?? sound.clockMHz, range)) {
      const build = await buildBitstream(core, board, { ...options, clockMHz, allowTimingFailure: true });
      const outcome = await trial(build).catch((error: unknown) => {
        // The harness runs on the same clock, and may be the first to fail. A port that will not open says nothing of it.
        if (error instanceof LinkError && !(error instanceof PortError)) return error;
        throw error;
      });
      const failure =
        outcome instanceof LinkError
          ? outcome.message
          : outcome.badPasses > 0
            ? `${outcome.badPasses} bad passes`
            : null;
      steps.push({ clockMHz, fmaxMHz: build.fmaxMHz, failure });
      notice(
        `${clockMHz} MHz${clockMHz > build.fmaxMHz ? `, past the report's ${build.fmaxMHz}` : ''}: ${failure ?? 'passed'} (${source})`,
      );
      if (outcome instanceof LinkError || failure) break;
      speedTest = outcome;
    }
  } finally {
    await buildAndFlash(core, board, flags, options);
  }
  return { sweep: { source, fastestGoodMHz: speedTest?.clockMHz ?? null, steps }, speedTest };
}
