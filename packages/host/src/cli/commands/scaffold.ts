import { relative } from 'node:path';
import { type Command, Option } from 'commander';
import { addCore, initProject } from '../../project/scaffold.ts';
import { jsonOption, withOptions } from '../options.ts';
import { commandLine, print, printable, printJson } from '../terminal.ts';

/** Lists the files that a command wrote, and what to do next. */
export function reportFiles(
  files: readonly string[],
  json: boolean | undefined,
  next: readonly string[],
): Promise<void> {
  if (json) return printJson({ files });
  const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}`).join('\n');
  return print(printable(`Wrote:\n${indented(files.map((path) => relative('', path)))}\nNext:\n${indented(next)}`));
}

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description('start a project for your own cores')
    .argument('<dir>', 'a new or empty folder');
  const from = new Option(
    '--from <dependency>',
    'where the project gets shiftadd, such as a git URL (default: a copy of this one)',
  );
  withOptions(command, [from, jsonOption()], ['init my-cores']).action(
    async (folder: string, flags: { from?: string; json?: boolean }) =>
      reportFiles(await initProject(folder, flags.from), flags.json, [
        commandLine(['cd', folder]),
        'npm install',
        'npm test',
      ]),
  );
}

export function addNew(program: Command): void {
  const command = program
    .command('new')
    .description('add a core to your project, or to a checkout of shiftadd')
    .argument('<name>', 'in lower case, with dashes');
  const family = new Option('--family <name>', "its folder in shiftadd's own catalogue").default('arith');
  withOptions(command, [family, jsonOption()], ['new my-filter']).action(
    (name: string, flags: { family: string; json?: boolean }) =>
      reportFiles(addCore(name, flags.family), flags.json, [`shiftadd hil ${name}`]),
  );
}
