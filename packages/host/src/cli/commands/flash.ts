import { buildBitstream } from '@shiftadd/rtl';
import { type Command, Option } from 'commander';
import { saveBuild } from '../../files/bitstream-file.ts';
import { loadCommand, prepareFlash, targetOf } from '../../flash/flash.ts';
import { loadProject } from '../../project/project.ts';
import { buildAndFlash, buildOptions, type DeviceFlags, warnOfFlashOnly } from '../connect.ts';
import {
  boardOptions,
  coreFrom,
  coreOptions,
  jsonOption,
  loadOptions,
  portOption,
  requiredBoard,
  withOptions,
} from '../options.ts';
import { commandLine, print, printJson } from '../terminal.ts';
import { describeBuild } from './build.ts';

async function flash(id: string, flags: DeviceFlags & { dryRun?: boolean; json?: boolean }): Promise<void> {
  const project = await loadProject();
  const core = coreFrom(project, id, flags);
  const board = requiredBoard(flags);
  const options = buildOptions(project, core, flags);

  if (!flags.dryRun) {
    const flashed = await buildAndFlash(core, board, flags, options);
    const where = flashed.target === 'sram' ? 'SRAM, until power-off' : 'flash';
    return flags.json
      ? printJson(flashed)
      : print(`${describeBuild(flashed, board)}\nLoaded into ${where}. It answers on ${flashed.port}.`);
  }

  const target = targetOf(board, flags.persist);
  // Only a named cable needs the loader, to look its address up.
  const cable =
    flags.cable === undefined ? undefined : await prepareFlash(board, { ...flags, port: flags.port ?? 'not needed' });
  warnOfFlashOnly(board, flags.persist);
  const report = saveBuild(await buildBitstream(core, board, options), flags.out);
  const { program, args, cwd } = loadCommand(board, report.bitstream, flags.persist, cable);
  if (flags.json) return printJson({ ...report, target, command: [program, ...args], cwd });
  await print(`${cwd ? `${commandLine(['cd', cwd])} && ` : ''}${commandLine([program, ...args])}`);
}

export function addFlash(program: Command): void {
  const command = program
    .command('flash')
    .description('build if needed, load the board, and confirm that it answers')
    .argument('<core>', 'name or name:preset');
  const dryRun = new Option('--dry-run', "build, and print the loader's command without running it");
  const options = [
    ...boardOptions('the board to load'),
    ...loadOptions(),
    portOption(),
    dryRun,
    ...coreOptions(),
    jsonOption(),
  ];
  const examples = [
    'flash atan2 --board ulx3s-85f',
    'flash atan2 --board colorlight-i5 --persist',
    'flash atan2 --board orangecrab-25f --port /dev/ttyUSB0',
  ];
  withOptions(command, options, examples).action(flash);
}
