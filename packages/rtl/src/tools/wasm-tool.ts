import { type ChildProcess, fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Files } from '../cache.ts';
import { adopt, type Supervision, whenCoreIsFree } from './children.ts';
import type { ToolResult, WasmJob } from './wasm-worker.ts';

export type { ToolResult };

/** A YoWASP package from npm. */
export interface WasmPackage {
  readonly name: string;
  readonly version: string;
  readonly module: string;
}

/** Finds a package beside shiftadd, or else in the user's project. */
export function findWasmPackage(name: string): WasmPackage | undefined {
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    try {
      const bundle = createRequire(from).resolve(name);
      const { version } = JSON.parse(readFileSync(join(dirname(bundle), '..', 'package.json'), 'utf8'));
      return { name, version, module: pathToFileURL(bundle).href };
    } catch {
      // Not installed there.
    }
  }
  return undefined;
}

export function bundledWasmPackage(name: string): WasmPackage {
  const found = findWasmPackage(name);
  if (!found) throw new Error(`${name} is missing from this installation of shiftadd.`);
  return found;
}

// Workers are kept for the next job: loading a tool and warming its JIT costs seconds.
const idle: ChildProcess[] = [];

function startWorker(): ChildProcess {
  const loader = new URL('../../../../lib/register.js', import.meta.url).href;
  const script = fileURLToPath(new URL('./wasm-worker.ts', import.meta.url));
  const stdio = ['ignore', 'ignore', 'ignore', 'ipc'] as const;
  return adopt(fork(script, { execArgv: ['--import', loader], serialization: 'advanced', stdio: [...stdio] }));
}

function dispatch(job: WasmJob, { onOutput, signal }: Supervision): Promise<ToolResult> {
  const waiting = idle.pop();
  const worker = waiting?.connected ? waiting : startWorker();
  worker.ref();
  worker.channel?.ref();
  return new Promise((resolve) => {
    let log = '';
    const stop = (): void => void worker.kill();
    const died = (code: number | null, cause: string | null): void => {
      resolve({
        exitCode: -1,
        log: `${log}\nERROR: the tool ended with ${cause ?? code}; memory may have run out`,
        files: {},
      });
    };
    const received = (message: string | ToolResult): void => {
      if (typeof message === 'string') {
        log += message;
        onOutput?.(message);
        return;
      }
      signal?.removeEventListener('abort', stop);
      worker.off('exit', died).off('message', received).unref();
      worker.channel?.unref();
      if (!worker.killed) idle.push(worker);
      resolve({ ...message, log: log + message.log });
    };
    signal?.addEventListener('abort', stop);
    worker.once('exit', died).on('message', received).send(job);
  });
}

/** Runs one entry point of a YoWASP package on files in memory, in a child process. */
export function runWasmTool(
  tool: WasmPackage,
  entry: string,
  args: readonly string[],
  files: Files,
  supervision: Supervision = {},
): Promise<ToolResult> {
  return whenCoreIsFree(() => dispatch({ module: tool.module, entry, args, files }, supervision));
}

export function asText(content: string | Uint8Array | undefined): string {
  return typeof content === 'string' ? content : new TextDecoder().decode(content);
}
