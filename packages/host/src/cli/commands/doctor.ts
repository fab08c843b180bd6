import type { Command } from 'commander';
import { doctor, type Finding } from '../../doctor/doctor.ts';
import { loadProject } from '../../project/project.ts';
import {
  type BoardFlags,
  boardFrom,
  boardOption,
  jsonOption,
  type PortFlags,
  portOptions,
  withOptions,
} from '../options.ts';
import { print, printable, printJson } from '../terminal.ts';

async function examine(flags: BoardFlags & PortFlags & { json?: boolean }): Promise<void> {
  const { specs } = await loadProject();
  const findings: Finding[] = [];
  for await (const finding of doctor({
    board: boardFrom(flags),
    port: flags.port,
    bauds: flags.baud ? [flags.baud] : undefined,
    specs,
  })) {
    const { step, status, detail, fix, exitCode } = finding;
    findings.push(finding);
    process.exitCode = exitCode;
    if (!flags.json)
      await print(
        printable(
          `${(status === 'failed' ? 'FAILED' : status).padEnd(9)}${step.padEnd(13)}${detail}${fix ? `\n\n${fix}` : ''}`,
        ),
      );
  }
  if (flags.json) await printJson(findings);
}

export function addDoctor(program: Command): void {
  const command = program.command('doctor').description('find the first broken step between this machine and the core');
  const examples = ['doctor', 'doctor --board icebreaker', 'doctor --port /dev/ttyUSB1'];
  withOptions(command, [boardOption('the board to expect'), ...portOptions(), jsonOption()], examples).action(examine);
}
