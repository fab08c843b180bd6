import { progress } from './terminal.ts';

export const INTERRUPTED_EXIT_CODE = 130;
/** A package manager passes on the Ctrl-C that we also get from the terminal, so one key press can come twice. */
const ECHO_MS = 500;
/** A job that is waiting for input, or for a tool, cannot notice the signal. */
const GRACE_MS = 3000;

let current: AbortController | undefined;
let firstAt: number | undefined;

function exitNow(): never {
  progress.clear();
  process.exit(INTERRUPTED_EXIT_CODE);
}

/** Makes Ctrl-C and `kill` go through `process.exit`, which stops the tools and removes half-written files. */
export function handleSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      firstAt ??= performance.now();
      if (!current || performance.now() - firstAt > ECHO_MS) exitNow();
      current.abort();
      setTimeout(exitNow, GRACE_MS).unref();
    });
  }
}

/** From here on the first Ctrl-C only aborts this signal, so that the command can end in good order. */
export function interruption(): AbortSignal {
  current ??= new AbortController();
  return current.signal;
}
