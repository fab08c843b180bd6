import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type CoreSpec, catalogue, UsageError } from '@shiftadd/golden';
import { readTextFile } from '@shiftadd/rtl';
import { z } from 'zod';

/** The folder of the shiftadd package, be it a checkout or an install. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
export const PROJECT_FILE = 'shiftadd.json';
export const PROJECT_FORMAT_VERSION = 1;
export const CORE_NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

/** The cores that commands can name, and where the user's Verilog is. */
export interface Project {
  readonly specs: readonly CoreSpec[];
  readonly hdl: readonly string[];
}

const identifier = z.string().regex(/^[A-Za-z_]\w*$/, 'use a Verilog identifier');
const callable = z.custom((value) => typeof value === 'function', 'give a function');
const specSchema = z.object({
  name: z.string().regex(CORE_NAME, 'use lower-case letters, digits and dashes'),
  family: z.string(),
  summary: z.string(),
  source: z.string(),
  module: identifier,
  revision: z.int(),
  parameters: z.record(
    identifier,
    z.object({ summary: z.string(), min: z.int(), max: z.int(), default: z.union([z.int(), callable]) }),
  ),
  presets: z.record(
    z.string().regex(/^[\w-]+$/),
    z.object({ summary: z.string(), parameters: z.record(z.string(), z.int()) }),
  ),
  configure: callable,
});

/** The nearest folder, from the current one up, that holds `marker`. */
export function findUpwards(marker: string, folder = process.cwd()): string | undefined {
  if (existsSync(join(folder, marker))) return folder;
  return dirname(folder) === folder ? undefined : findUpwards(marker, dirname(folder));
}

function requireKnownFormat(path: string): void {
  const text = readTextFile(path, 'project file');
  let version: unknown;
  try {
    version = JSON.parse(text).formatVersion;
  } catch {
    // Reported below.
  }
  if (version === PROJECT_FORMAT_VERSION) return;
  const fix =
    typeof version === 'number' && version > PROJECT_FORMAT_VERSION
      ? 'Upgrade shiftadd.'
      : `It should hold { "formatVersion": ${PROJECT_FORMAT_VERSION} }.`;
  throw new UsageError(`${path} is not a project file that this shiftadd reads.`, fix);
}

async function loadSpec(path: string): Promise<CoreSpec> {
  const exported: Record<string, unknown> = await import(pathToFileURL(path).href).catch((error: Error) => {
    throw new UsageError(
      `Cannot load ${path}: ${error.message.replace(/^Transform failed.*\n/, '')}`,
      'Correct it and try again.',
    );
  });
  const spec = Object.values(exported).find(
    (value) => typeof value === 'object' && value !== null && 'configure' in value,
  );
  if (!spec) throw new UsageError(`${path} exports no spec.`, 'Export the value of defineCore({ ... }).');
  const [issue] = specSchema.safeParse(spec).error?.issues ?? [];
  if (issue)
    throw new UsageError(
      `The spec in ${path} is not valid: ${issue.path.join('.')}: ${issue.message}.`,
      'Correct it and try again.',
    );
  return spec as CoreSpec;
}

/** The cores that ship with shiftadd and, inside a project, each `cores/NAME/spec.ts` of it. */
export async function loadProject(): Promise<Project> {
  const root = findUpwards(PROJECT_FILE);
  if (root) requireKnownFormat(join(root, PROJECT_FILE));
  const folder = root && join(root, 'cores');
  if (!folder || !existsSync(folder)) return { specs: catalogue, hdl: [] };

  const paths = readdirSync(folder)
    .sort()
    .map((name) => join(folder, name, 'spec.ts'));
  const own = await Promise.all(paths.filter((path) => existsSync(path)).map(loadSpec));
  const names = own.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new UsageError(`Two cores in ${folder} are called ${repeated}.`, 'Rename one in its spec.');
  // The user's come first, so that a core added to a later shiftadd cannot take over their name.
  return { specs: [...own, ...catalogue.filter(({ name }) => !names.includes(name))], hdl: [folder] };
}
