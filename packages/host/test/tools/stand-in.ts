import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch } from '../helpers.ts';

export const STAND_IN = fileURLToPath(new URL('stand-in-loader.js', import.meta.url));

/** Gives `use` the environment of a desk with one board on it, the board's port, and a list of the loads so far. */
export async function withStandIn(settings, use) {
  const folder = scratch();
  const read = (name) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : '');
  const env = { SHIFTADD_LOADER: STAND_IN, STAND_IN: JSON.stringify({ folder, ...settings }) };
  const loads = () =>
    read('loads')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  try {
    return await use({ env, port: join(folder, 'port'), loads });
  } finally {
    if (read('pid')) process.kill(Number(read('pid')));
  }
}
