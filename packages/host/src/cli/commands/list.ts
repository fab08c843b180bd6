import { configure, presetsOf } from '@shiftadd/golden';
import type { Command } from 'commander';
import { loadProject } from '../../project/project.ts';
import { jsonOption, withOptions } from '../options.ts';
import { print, printJson, table } from '../terminal.ts';

async function list({ json }: { json?: boolean }): Promise<void> {
  const cores = (await loadProject()).specs.map((spec) => ({
    name: spec.name,
    family: spec.family,
    summary: spec.summary,
    presets: Object.keys(presetsOf(spec)),
    ops: configure(spec).operations.map(({ name }) => name),
  }));
  if (json) return printJson(cores);
  const rows = cores.map(({ name, family, summary }) => [name, family, summary]);
  await print(
    `${table([['CORE', 'FAMILY', 'WHAT IT IS'], ...rows])}\n\n"shiftadd info CORE" shows its presets, operations and ports.`,
  );
}

export function addList(program: Command): void {
  withOptions(program.command('list').description('list the cores'), [jsonOption()], ['list', 'list --json']).action(
    list,
  );
}
