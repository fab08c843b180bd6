import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../../bin/shiftadd.js', import.meta.url));

export const scratch = () => mkdtempSync(join(tmpdir(), 'shiftadd-'));

/** Starts the real command line. `done` resolves to its exit code and output. */
export function launch(args, { cwd = scratch(), env = {}, stdin = '' } = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  let child;
  const done = new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    child = execFile(process.execPath, [BIN, ...words], options, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr, cwd }),
    );
  });
  child.stdin.on('error', () => {});
  if (stdin !== null) child.stdin.end(stdin);
  return { child, done };
}

export const shiftadd = (args, options) => launch(args, options).done;

/** Runs `shiftadd sim` for as long as `use` takes, and gives it the port. */
export async function withSim(args, use) {
  const child = spawn(process.execPath, [BIN, 'sim', ...args.split(' '), '--json'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  try {
    const [line] = await Promise.race([
      once(child.stdout, 'data'),
      ended.then(() => Promise.reject(new Error('sim ended early'))),
    ]);
    return await use(JSON.parse(line).port, child);
  } finally {
    child.kill();
    await ended;
  }
}
