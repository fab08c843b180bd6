import { join } from 'node:path';
import { ShiftaddError } from '@shiftadd/golden';
import { keepLog } from '@shiftadd/rtl';
import { Command, CommanderError } from 'commander';
import { findUpwards, PROJECT_FILE } from '../project/project.ts';
import { handleSignals } from './interrupt.ts';
import { notice, progress } from './terminal.ts';

export type AddCommand = (program: Command) => void;

const BAD_USAGE = 2;
const FAILURE = 3;

/** The parser would take `-90deg` or `-inf` for an option. Every format reads the Unicode minus as a plain one. */
function shieldNegativeValues(args: readonly string[]): string[] {
  return args.map((arg) => (/^-(\.?\d|inf(inity)?$|s?nan$)/i.test(arg) ? `\u2212${arg.slice(1)}` : arg));
}

export function reportError({ message, fix }: { message: string; fix: string }): void {
  notice(`error: ${message.replaceAll('\u2212', '-')}\n${fix}`);
}

/** The innermost frame of a stack that is in one of the user's own cores. */
function placeInUsersCode(stack = ''): string | undefined {
  const project = findUpwards(PROJECT_FILE);
  const places = [...stack.matchAll(/(?:\(|at )(?:file:\/\/)?([^()\n]+:\d+):\d+\)?$/gm)].map(([, place = '']) => place);
  return project && places.find((place) => place.startsWith(join(project, 'cores')));
}

async function exitCodeFor(error: unknown): Promise<number> {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  if (error instanceof ShiftaddError) {
    reportError(error);
    return error.exitCode;
  }
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const place = placeInUsersCode(stack);
  if (place) {
    reportError({ message: `${place}: ${message}`, fix: 'Correct the core and try again.' });
    return BAD_USAGE;
  }
  const log = await keepLog('shiftadd', stack ?? message).catch(() => undefined);
  reportError({
    message: `shiftadd failed unexpectedly: ${message}`,
    fix: `Please report it${log ? `, with the details in ${log}` : '.'}`,
  });
  return FAILURE;
}

/** Runs one command, reports its error if it has one, and sets `process.exitCode`. */
export async function execute(
  version: string,
  commands: readonly AddCommand[],
  args: readonly string[],
): Promise<void> {
  const program = new Command('shiftadd')
    .description('Arithmetic cores for ECP5 and iCE40 boards: simulate, build, flash, check and benchmark them.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help to see the options, with examples.')
    .addHelpText(
      'after',
      `
Without --port or --board, commands run on the virtual board: the real Verilog, simulated at its UART pins.
Exit codes: 0 all well, 1 a wrong result, 2 bad usage or input, 3 tool, board or link failure, 130 interrupted.

Examples:
  shiftadd run atan2 3 4
  shiftadd hil atan2 --count 100000
  shiftadd hil atan2 --board ulx3s-85f`,
    );
  for (const add of commands) add(program);
  try {
    await program.parseAsync(shieldNegativeValues(args), { from: 'user' });
  } catch (error) {
    process.exitCode = await exitCodeFor(error);
  }
  progress.clear();
}

/** Runs the command line, and ends the process with its exit code. */
export async function runCli(version: string, commands: readonly AddCommand[], args: readonly string[]): Promise<void> {
  handleSignals();
  // A reader such as `head` has seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? undefined : FAILURE),
  );
  await execute(version, commands, args);
  // Standard input or a tool that is still at work would keep the process alive.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit();
}
