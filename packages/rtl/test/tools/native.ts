import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runProgram, runYosys, writeFiles } from '../../src/index.ts';

/** Runs commands in a fresh folder that holds `files`, until one fails. Returns the last result. */
export async function inFolder(files, ...commands) {
  const cwd = await mkdtemp(join(tmpdir(), 'shiftadd-'));
  try {
    await writeFiles(cwd, files);
    let result;
    for (const [program, ...args] of commands) {
      result = await runProgram(program, args, { cwd });
      if (!result) throw new Error(`${program} is not installed; .ci/run lists what these tests need.`);
      if (result.exitCode !== 0) break;
    }
    return result;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

export const modulesOf = (files) => Object.keys(files).filter((name) => name.endsWith('.v'));

let models;

/** Yosys's own models of the ECP5 cells that shared blocks place by hand. */
export function ecp5Models() {
  models ??= runYosys(['write_file cells.v +/ecp5/cells_sim.v'], {}).then(({ files }) => {
    const text = Buffer.from(files['cells.v'])
      .toString()
      .replace(/\bspecify\b[\s\S]*?endspecify/g, '');
    const modules = ['LUT2', 'LUT4', 'CCU2C'].map(
      (name) => new RegExp(`^module ${name}\\b[\\s\\S]*?endmodule`, 'm').exec(text)[0],
    );
    return { 'ecp5_cells.v': modules.join('\n') };
  });
  return models;
}

export function lint({ files, top }) {
  return inFolder(files, [
    'verilator',
    '--lint-only',
    '-Wall',
    '--default-language',
    '1364-2005',
    '--top-module',
    top,
    ...modulesOf(files),
  ]);
}
