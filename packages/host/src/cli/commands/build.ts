import { type Board, buildBitstream, RESOURCE_NAMES, type Resources } from '@shiftadd/rtl';
import type { Command } from 'commander';
import { type BuildReport, saveBuild } from '../../files/bitstream-file.ts';
import { loadProject } from '../../project/project.ts';
import { buildOptions } from '../connect.ts';
import {
  type BoardFlags,
  boardOptions,
  type CoreFlags,
  coreFrom,
  coreOptions,
  jsonOption,
  outOption,
  requiredBoard,
  withOptions,
} from '../options.ts';
import { print, printJson, table } from '../terminal.ts';

export function describeBuild(report: BuildReport, { capacity }: Board): string {
  const kinds = (Object.keys(RESOURCE_NAMES) as (keyof Resources)[]).filter((kind) => capacity[kind] > 0);
  const rows = [
    ['clock', `${report.clockMHz} MHz; timing closes up to ${report.fmaxMHz} MHz (post-route)`],
    ...kinds.map((kind) => [RESOURCE_NAMES[kind], `${report[kind]} of ${capacity[kind]}`]),
    ['link', `${report.baud} baud`],
    ['build id', report.build],
    ['bitstream', report.bitstream],
  ];
  return `${report.core} with its harness, for ${report.board}\n${table(rows, '  ')}`;
}

async function build(id: string, flags: CoreFlags & BoardFlags & { out: string; json?: boolean }): Promise<void> {
  const project = await loadProject();
  const core = coreFrom(project, id, flags);
  const board = requiredBoard(flags);
  const report = saveBuild(await buildBitstream(core, board, buildOptions(project, core, flags)), flags.out);
  await (flags.json ? printJson(report) : print(describeBuild(report, board)));
}

export function addBuild(program: Command): void {
  const command = program
    .command('build')
    .description('make a bitstream that meets timing')
    .argument('<core>', 'name or name:preset');
  const options = [...boardOptions('the board to build for'), outOption(), ...coreOptions(), jsonOption()];
  withOptions(command, options, [
    'build atan2 --board icebreaker',
    'build cordic:sincos -P W=24 --board ulx3s-25f --clock 100',
  ]).action(build);
}
