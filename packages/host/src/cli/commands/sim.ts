import { UsageError } from '@shiftadd/golden';
import { startVirtualBoard, watchdogCycles } from '@shiftadd/rtl';
import { type Command, Option } from 'commander';
import { loadProject } from '../../project/project.ts';
import { parseFaults } from '../../transport/faults.ts';
import { ptyOutlet, serve, tcpOutlet } from '../../transport/serve.ts';
import { VirtualTransport } from '../../transport/virtual.ts';
import { buildOptions, type DeviceFlags } from '../connect.ts';
import { interruption } from '../interrupt.ts';
import {
  boardFrom,
  boardOptions,
  coreFrom,
  coreOptions,
  faultOption,
  jsonOption,
  numberIn,
  seedOption,
  withOptions,
} from '../options.ts';
import { print } from '../terminal.ts';

/** Time for the harness to work through a full buffer of requests that need no reply. */
const SETTLE_CYCLES = 200_000;

async function sim(
  id: string,
  flags: DeviceFlags & { pty?: string; tcp?: number; buildId?: string; json?: boolean },
): Promise<void> {
  const project = await loadProject();
  const core = coreFrom(project, id, flags);
  if (flags.pty === undefined && flags.tcp === undefined)
    throw new UsageError('The virtual board needs a place to appear.', 'Add --pty PATH or --tcp PORT.');
  const faults = parseFaults(flags.fault ?? []);
  const board = await startVirtualBoard(core, {
    ...buildOptions(project, core, flags),
    board: boardFrom(flags),
    buildId: flags.buildId,
  });

  const transport = new VirtualTransport(board, faults, flags.seed);
  const write = (bytes: Uint8Array): void => transport.write(bytes);
  const signal = interruption();
  const outlet = flags.pty === undefined ? await tcpOutlet(flags.tcp ?? 0, write) : await ptyOutlet(flags.pty, write);
  await print(
    flags.json
      ? JSON.stringify({ core: core.id, port: outlet.name })
      : `${core.label} is ready on ${outlet.name} (simulated). Ctrl-C ends it.`,
  );
  await serve(transport, outlet, (1000 * (SETTLE_CYCLES + 2 * watchdogCycles(core))) / board.identity.clockHz, signal);
}

export function addSim(program: Command): void {
  const command = program
    .command('sim')
    .description('offer the virtual board as a serial device')
    .argument('<core>', 'name or name:preset');
  const options = [
    new Option('--pty <path>', 'make a pseudo-terminal here (needs socat)').conflicts('tcp'),
    new Option('--build-id <id>', 'answer Identify with this id, to stand in for a board that was just flashed'),
    new Option('--tcp <port>', 'listen on this port of 127.0.0.1; 0 takes a free one').argParser(
      numberIn('--tcp', 0, 65535),
    ),
    ...[
      ...coreOptions(),
      ...boardOptions("imitate this board's clock and link"),
      faultOption(),
      seedOption(),
      jsonOption(),
    ],
  ];
  withOptions(command, options, ['sim atan2 --pty /tmp/board', 'sim atan2 --tcp 2000 --fault noise=0.001']).action(sim);
}
