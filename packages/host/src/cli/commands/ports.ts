import type { Command } from 'commander';
import { boardsFor, listPorts } from '../../flash/ports.ts';
import { jsonOption, withOptions } from '../options.ts';
import { print, printJson, table } from '../terminal.ts';

async function ports({ json }: { json?: boolean }): Promise<void> {
  const found = (await listPorts()).map((port) => ({ ...port, boards: boardsFor(port).map(({ name }) => name) }));
  if (json) return printJson(found);
  // A PC lists dozens of built-in ports that lead nowhere. In a container, though, no port has its USB id.
  const shown = found.filter(({ path }) => !/^\/dev\/ttyS\d+$/.test(path));
  if (shown.length === 0) return print('No USB serial ports. Plug a board in, with a cable that carries data.');
  const rows = shown.map(({ path, usb = '', serialNumber = '', manufacturer = '', boards }) => [
    path,
    usb,
    serialNumber,
    manufacturer,
    boards.join(', '),
  ]);
  await print(table([['PORT', 'USB ID', 'SERIAL', 'MAKER', 'COULD BE'], ...rows]));
}

export function addPorts(program: Command): void {
  const command = program.command('ports').description('list serial ports, and the boards that each could be');
  withOptions(command, [jsonOption()], ['ports', 'ports --json']).action(ports);
}
