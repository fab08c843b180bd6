import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { indexSources } from '../src/index.ts';

/** A folder with a copy of one Verilog file in which `from` has become `to`. */
export function editedCopy(file, from, to) {
  const text = readFileSync(indexSources().get(file), 'utf8');
  if (!text.includes(from)) throw new Error(`${file} no longer has the text ${from}`);
  const folder = mkdtempSync(join(tmpdir(), 'shiftadd hdl-'));
  writeFileSync(join(folder, file), text.replace(from, to));
  return folder;
}
