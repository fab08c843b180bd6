import { type ChildProcess, spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';

const children = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of children) child.kill();
});

/** Ends `child` with this process: a router left behind would hold a core for minutes. */
export function adopt<Child extends ChildProcess>(child: Child): Child {
  children.add(child);
  child.on('exit', () => children.delete(child));
  return child;
}

/** Queues heavy jobs, so that no more run at once than the machine has cores, nor than its memory is likely to hold. */
export const whenCoreIsFree = pLimit(Math.min(availableParallelism(), 4));

export interface ProgramResult {
  /** Null when a signal ended the program. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  /** Both streams, in order of arrival. */
  readonly log: string;
  readonly timedOut: boolean;
}

export interface Supervision {
  readonly onOutput?: (text: string) => void;
  /** Ends the tool, which then counts as failed. */
  readonly signal?: AbortSignal;
}

export interface ProgramOptions extends Supervision {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly timeoutMs?: number;
}

/** Runs a program without a shell. Resolves to undefined if it is not installed. */
export function runProgram(
  program: string,
  args: readonly string[],
  { cwd, env, timeoutMs, onOutput, signal }: ProgramOptions = {},
): Promise<ProgramResult | undefined> {
  return new Promise((resolve, reject) => {
    const child = adopt(spawn(program, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] }));
    const result = { stdout: '', stderr: '', log: '', timedOut: false };
    const giveUp = (): void => {
      result.timedOut = true;
      child.kill();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(giveUp, timeoutMs);
    signal?.addEventListener('abort', () => child.kill());
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text: string) => {
        result[stream] += text;
        result.log += text;
        onOutput?.(text);
      });
    }
    child.on('error', (error: NodeJS.ErrnoException) => {
      clearTimeout(timer);
      if (error.code === 'ENOENT') resolve(undefined);
      else reject(error);
    });
    child.on('close', (exitCode) => {
      clearTimeout(timer);
      resolve({ ...result, exitCode });
    });
  });
}
