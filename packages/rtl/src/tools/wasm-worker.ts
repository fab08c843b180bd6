// The child process of wasm-tool.ts. YoWASP tools block their thread until they finish.
import { setFlagsFromString } from 'node:v8';
import type { Files } from '../cache.ts';

// By default V8 optimises much of Yosys that runs only briefly, which costs a short job a quarter of its time.
setFlagsFromString('--wasm-tiering-budget=20000000');

export interface WasmJob {
  /** A file URL. */
  readonly module: string;
  readonly entry: string;
  readonly args: readonly string[];
  readonly files: Files;
}

export interface ToolResult {
  readonly exitCode: number;
  readonly log: string;
  /** What the tool wrote. */
  readonly files: Files;
}

type Entry = (args: readonly string[], files: Files, options: object) => Promise<Record<string, unknown>>;

function written(tree: Record<string, unknown>, inputs: Files): Files {
  const isFile = (content: unknown): boolean => typeof content === 'string' || content instanceof Uint8Array;
  return Object.fromEntries(
    Object.entries(tree).filter(([name, content]) => !(name in inputs) && isFile(content)),
  ) as Files;
}

/** Output goes to the parent as it comes, as strings; the result's log holds only the message of a crash. */
async function run({ module, entry, args, files }: WasmJob): Promise<ToolResult> {
  const collect = (bytes: Uint8Array | null): void => void (bytes && process.send?.(Buffer.from(bytes).toString()));
  const options = { stdout: collect, stderr: collect, decodeASCII: false, fetchProgress: (): void => {} };
  try {
    const tool = (await import(module))[entry] as Entry;
    const tree = await tool(args, files, options);
    return { exitCode: 0, log: '', files: written(tree, files) };
  } catch (error) {
    const { code, message } = error as { code?: unknown; message?: string };
    const crash = typeof code === 'number' ? '' : `\nERROR: ${message}`;
    return { exitCode: typeof code === 'number' ? code : -1, log: crash, files: {} };
  }
}

process.on('message', async (job: WasmJob) => process.send?.(await run(job)));
process.on('disconnect', () => process.exit());
