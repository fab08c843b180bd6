import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ToolError } from '@shiftadd/golden';
import type { Board } from '../board/board.ts';
import { type Resources, shortages } from '../board/devices.ts';
import { cached, type Files, keepLog } from '../cache.ts';
import { type Router, routerFor } from '../tools/router.ts';
import { asText, type ToolResult } from '../tools/wasm-tool.ts';
import { RouterWatch } from './router-watch.ts';
import type { Synthesized } from './synthesize.ts';

const JAM_ATTEMPTS = 6;

export interface RouteRequest {
  readonly board: Board;
  readonly targetMHz: number;
  readonly seed: number;
  /** Without the board's pins the router picks its own, and no bitstream is made. */
  readonly onBoardPins: boolean;
  readonly onStatus?: (status: string) => void;
}

export interface Routed extends Resources {
  readonly fmaxMHz: number;
  /** nextpnr's log, which lists the critical path. */
  readonly logPath: string;
  /** Exists only on the board's pins. */
  readonly bitstreamPath: string;
}

/** The design is larger than the chip. */
export class NoRoomError extends ToolError {
  readonly needs: Resources;

  constructor(needs: Resources, message = 'The design does not fit the chip.', fix = 'Use a larger one.') {
    super(message, fix);
    this.needs = needs;
  }
}

/** From nextpnr's table of utilisation, which it prints even when it then fails. */
function resourcesInLog(log: string, estimate: Resources): Resources {
  const used = (cell: string): number | undefined => {
    const match = new RegExp(`\\b(?:${cell}): +(\\d+)/`).exec(log);
    return match ? Number(match[1]) : undefined;
  };
  return {
    luts: used('ICESTORM_LC|TRELLIS_COMB') ?? estimate.luts,
    ffs: used('TRELLIS_FF') ?? estimate.ffs,
    dsps: used('ICESTORM_DSP|MULT18X18D') ?? estimate.dsps,
    brams: used('ICESTORM_RAM|DP16KD') ?? estimate.brams,
  };
}

function nextpnrArguments({ board, targetMHz, seed, onBoardPins }: RouteRequest): string[] {
  const { device, package: chipPackage, speed } = board.fpga;
  const isIce40 = board.family === 'ice40';
  const pins = isIce40 ? ['--pcf', 'pins', '--asc', 'routed'] : ['--lpf', 'pins', '--textcfg', 'routed'];
  return [
    ...[`--${device}`, '--package', chipPackage, ...(isIce40 ? [] : ['--speed', `${speed ?? 6}`])],
    ...['--json', 'netlist.json', '--report', 'report.json', '--freq', `${targetMHz}`, '--seed', `${seed}`],
    // The callers judge timing themselves, from the report.
    '--timing-allow-fail',
    ...(onBoardPins ? pins : []),
  ];
}

function packArguments({ family, fpga }: Board): string[] {
  const flashRate = fpga.flashMHz ? ['--freq', fpga.flashMHz.toFixed(1)] : [];
  return [...(family === 'ecp5' ? ['--compress', ...flashRate] : []), 'routed', 'bitstream'];
}

async function toolFailure(tool: string, log: string): Promise<ToolError> {
  const line = log.split('\n').find((text) => /^ERROR/i.test(text)) ?? log.trim().split('\n').at(-1);
  const fix = /\bpin\b|package/i.test(line ?? '') ? 'Check the pins and the package that you named. ' : '';
  return new ToolError(
    `${tool} stopped: ${line?.replace(/^ERROR: /, '')}`,
    `${fix}The full log is ${await keepLog(tool, log)}`,
  );
}

/** Tries other seeds where the router jams, which it would otherwise do for ever. */
async function runNextpnr(router: Router, request: RouteRequest, files: Files): Promise<ToolResult> {
  for (let attempt = 0; attempt < JAM_ATTEMPTS; attempt++) {
    request.onStatus?.('placing');
    const watch = new RouterWatch(request.onStatus);
    const args = nextpnrArguments({ ...request, seed: request.seed + 1000 * attempt });
    const result = await router.run('nextpnr', args, files, watch);
    if (!watch.signal.aborted) return result;
  }
  throw new ToolError(
    `The router jammed with each of ${JAM_ATTEMPTS} seeds.`,
    'Look for one net on both inputs of an adder, or use a chip with more room.',
  );
}

/** Places and routes a netlist and, on the board's pins, packs it. A result that misses its clock is returned too. */
export async function route(netlist: Synthesized, request: RouteRequest): Promise<Routed> {
  const { board, onBoardPins, onStatus } = request;
  const router = routerFor(board.family);
  const args = nextpnrArguments(request);
  const pins = onBoardPins ? board.constraintText : '';

  const folder = await cached(
    'routes',
    [netlist.hash, router.id, args, pins, onBoardPins && packArguments(board)],
    async (): Promise<Files> => {
      await router.prepare(onStatus);
      const routed = await runNextpnr(router, request, { 'netlist.json': await netlist.netlist(), pins });
      if (routed.exitCode !== 0) {
        const needs = resourcesInLog(routed.log, netlist.estimate);
        const isFull =
          shortages(needs, board.capacity).length > 0 || /legal placement|at utilisation limit/.test(routed.log);
        throw isFull ? new NoRoomError(needs) : await toolFailure('nextpnr', routed.log);
      }
      const kept = { 'nextpnr.log': routed.log, 'report.json': routed.files['report.json'] ?? '' };
      if (!onBoardPins) return kept;
      onStatus?.('packing');
      const packed = await router.run('pack', packArguments(board), { routed: routed.files.routed ?? '' });
      if (packed.exitCode !== 0) throw await toolFailure('packer', packed.log);
      return { ...kept, bitstream: packed.files.bitstream ?? '' };
    },
  );

  const logPath = join(folder, 'nextpnr.log');
  const report: { fmax: Record<string, { achieved: number }> } = JSON.parse(
    asText(await readFile(join(folder, 'report.json'))),
  );
  const rates = Object.values(report.fmax).map((clock) => clock.achieved);
  if (rates.length === 0) {
    throw new ToolError(
      'Synthesis left no path between registers to time.',
      'Check that the outputs depend on the inputs.',
    );
  }
  return {
    ...resourcesInLog(await readFile(logPath, 'utf8'), netlist.estimate),
    fmaxMHz: Math.floor(Math.min(...rates) * 100) / 100,
    logPath,
    bitstreamPath: join(folder, 'bitstream'),
  };
}
