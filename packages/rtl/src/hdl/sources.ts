import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ToolError, UsageError } from '@shiftadd/golden';

export const HDL_ROOT = fileURLToPath(new URL('../../hdl', import.meta.url));

/** Verilog text, ready for any tool. */
export interface Design {
  readonly top: string;
  /** Text by bare file name. */
  readonly files: Readonly<Record<string, string>>;
  /** Where each file came from, for messages. */
  readonly paths: Readonly<Record<string, string>>;
  readonly defines: readonly string[];
}

export interface SourceOptions {
  /** Folders of Verilog that come before shiftadd's own: a user's cores, or edited copies. */
  readonly hdl?: readonly string[];
}

/** Paths by bare file name. Each module has a file of its own name, so no list of files is kept anywhere. */
export function indexSources(folders: readonly string[] = []): Map<string, string> {
  const index = new Map<string, string>();
  for (const folder of [HDL_ROOT, ...folders.toReversed()]) {
    let entries: string[];
    try {
      entries = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    } catch (error) {
      throw new UsageError(
        `Cannot read Verilog from ${folder}: ${(error as Error).message}.`,
        'Name a folder of .v files.',
      );
    }
    for (const entry of entries.sort()) {
      if (/^[A-Za-z_]\w*\.vh?$/.test(basename(entry))) index.set(basename(entry), resolve(join(folder, entry)));
    }
  }
  return index;
}

/** The names of the files that `text` could need: its includes, and a module for each identifier. */
function mentions(text: string): string[] {
  const code = text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '');
  return (code.match(/[A-Za-z_]\w*(?:\.vh\b)?/g) ?? []).map((word) => (word.endsWith('.vh') ? word : `${word}.v`));
}

/** `top` and everything that it instantiates or includes. `generated` files take the place of any on disk. */
export function gatherDesign(
  top: string,
  generated: Readonly<Record<string, string>> = {},
  { hdl }: SourceOptions = {},
  defines: readonly string[] = [],
): Design {
  const index = indexSources(hdl);
  const files: Record<string, string> = {};
  const paths: Record<string, string> = {};
  const wanted = new Set([`${top}.v`]);
  for (const name of wanted) {
    const path = index.get(name);
    const text = generated[name] ?? (path && readFileSync(path, 'utf8').replace(/^\uFEFF/, ''));
    if (text === undefined) continue;
    files[name] = text;
    if (path && !(name in generated)) paths[name] = path;
    for (const mention of mentions(text)) wanted.add(mention);
  }
  if (!files[`${top}.v`]) throw new ToolError(`There is no file ${top}.v.`, 'Give each module a file of its own name.');
  return { top, files, paths, defines };
}

/** What decides a tool's output: the text of a design, wherever it lies. */
export function designKey({ top, files, defines }: Design): unknown {
  return { top, files, defines };
}
