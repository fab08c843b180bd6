import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { ToolError } from '@shiftadd/golden';
import envPaths from 'env-paths';

export type Files = Record<string, string | Uint8Array>;

/** The only folder that shiftadd writes to unasked. Deleting it is always safe. */
export function cacheRoot(): string {
  return resolve(process.env.SHIFTADD_CACHE || envPaths('shiftadd', { suffix: '' }).cache);
}

export function contentHash(content: unknown): string {
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, 16);
}

/** Makes a folder in the cache, or says why it cannot. */
export async function cacheFolder(name: string): Promise<string> {
  const folder = join(cacheRoot(), name);
  try {
    await mkdir(folder, { recursive: true });
    return folder;
  } catch (error) {
    throw new ToolError(
      `Cannot write to the cache: ${(error as Error).message}.`,
      'Set SHIFTADD_CACHE to a folder that you can write to.',
    );
  }
}

export async function writeFiles(folder: string, files: Files): Promise<void> {
  await Promise.all(Object.entries(files).map(([name, content]) => writeFile(join(folder, name), content)));
}

const underway = new Map<string, Promise<string>>();

async function fill(kind: string, folder: string, produce: () => Promise<Files>): Promise<string> {
  const parent = await cacheFolder(kind);
  const files = await produce();
  // An entry appears whole or not at all, so an interrupted or concurrent run cannot leave half of one.
  const draft = await mkdtemp(join(parent, 'draft-'));
  try {
    await writeFiles(draft, files);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** The folder that holds what `produce` makes, which runs only if nothing is stored for this `key` yet. */
export async function cached(kind: string, key: unknown, produce: () => Promise<Files>): Promise<string> {
  const folder = join(cacheRoot(), kind, contentHash(key));
  if (existsSync(folder)) return folder;
  const job = underway.get(folder) ?? fill(kind, folder, produce).finally(() => underway.delete(folder));
  underway.set(folder, job);
  return job;
}

/** Keeps a tool's full output for the user to read, and returns its path. */
export async function keepLog(tool: string, log: string): Promise<string> {
  const path = join(await cacheFolder('logs'), `${tool}-${contentHash(log)}.log`);
  await writeFile(path, log);
  return path;
}
