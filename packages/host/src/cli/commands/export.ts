import { join, resolve } from 'node:path';
import { exportCore, exportName } from '@shiftadd/rtl';
import { type Command, Option } from 'commander';
import { OutputFile } from '../../files/output-file.ts';
import { loadProject } from '../../project/project.ts';
import { type CoreFlags, coreFrom, coreOptions, hdlFrom, jsonOption, withOptions } from '../options.ts';
import { commandLine } from '../terminal.ts';
import { reportFiles } from './scaffold.ts';

async function writeExport(
  id: string,
  flags: CoreFlags & { out: string; name?: string; axis?: boolean; json?: boolean },
): Promise<void> {
  const project = await loadProject();
  const core = coreFrom(project, id, flags);
  const name = flags.name ?? exportName(core);
  const files = Object.entries(exportCore(core, { name, axis: flags.axis, hdl: hdlFrom(project, flags) }));
  const paths = files.map(([file, text]) => {
    const path = resolve(flags.out, file);
    new OutputFile(path).commit(text);
    return path;
  });
  const compile = commandLine([
    'iverilog',
    '-o',
    'bench',
    join(flags.out, `${name}.v`),
    join(flags.out, `${name}_tb.v`),
  ]);
  await reportFiles(paths, flags.json, [`${compile} && vvp bench`]);
}

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description('write a core as self-contained Verilog, with a test bench')
    .argument('<core>', 'name or name:preset');
  const options = [
    new Option('--out <dir>', 'the folder to write to').makeOptionMandatory(),
    new Option(
      '--name <module>',
      'the top module, and the prefix of all others (default: from the core and its parameters)',
    ),
    new Option('--axis', 'add a wrapper with AXI4-Stream port names'),
    ...coreOptions(),
    jsonOption(),
  ];
  withOptions(command, options, [
    'export atan2 -P W=12 --out ip',
    'export cordic:sincos --name nco --axis --out ip',
  ]).action(writeExport);
}
