import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { ParameterValues } from '@shiftadd/golden';
import type { Build, Resources } from '@shiftadd/rtl';
import { OutputFile } from './output-file.ts';

export const BUILD_REPORT_VERSION = 1;

export interface BuildReport extends Resources {
  readonly formatVersion: number;
  readonly core: string;
  readonly parameters: ParameterValues;
  readonly board: string;
  readonly build: string;
  readonly source: 'post-route';
  readonly bitstream: string;
  /** nextpnr's, with the critical path. */
  readonly log: string;
  readonly clockMHz: number;
  readonly fmaxMHz: number;
  readonly baud: number;
  /** The PLL's dividers; null where the board's clock is used as it is. */
  readonly pll: Readonly<Record<string, number>> | null;
  readonly tools: readonly string[];
}

/** Copies a build out of the cache: the bitstream, the router's log and a JSON report, under one name. */
export function saveBuild(build: Build, folder: string): BuildReport {
  const { core, board, identity, clock } = build;
  const overrides = Object.entries(core.overrides).map(([name, value]) => `${name}${value}`);
  // Without dots, as the loader picks a format by what follows any of them.
  const stem = resolve(join(folder, [core.id, ...overrides, board.name].join('-').replace(/[^\w-]/g, '-')));
  const report: BuildReport = {
    formatVersion: BUILD_REPORT_VERSION,
    core: core.id,
    parameters: core.parameters,
    board: board.name,
    build: identity.build,
    source: 'post-route',
    bitstream: `${stem}.${board.family === 'ice40' ? 'bin' : 'bit'}`,
    log: `${stem}.log`,
    clockMHz: clock.mhz,
    fmaxMHz: build.fmaxMHz,
    luts: build.luts,
    ffs: build.ffs,
    dsps: build.dsps,
    brams: build.brams,
    baud: identity.baud,
    pll: clock.pll ?? null,
    tools: build.tools,
  };
  new OutputFile(report.bitstream).commit(readFileSync(build.bitstreamPath));
  new OutputFile(report.log).commit(readFileSync(build.logPath));
  new OutputFile(`${stem}.json`).commit(`${JSON.stringify(report, null, 2)}\n`);
  return report;
}
