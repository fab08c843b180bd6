import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ToolError } from '@shiftadd/golden';
import type { Board } from '../board/board.ts';
import { pinsOf } from '../board/constraints.ts';
import type { Family } from '../board/devices.ts';
import { cached, cacheFolder, keepLog, writeFiles } from '../cache.ts';
import { type Design, gatherDesign } from '../hdl/sources.ts';
import type { Netlist } from '../sim/netlist.ts';
import { runProgram } from '../tools/children.ts';
import { routerFor } from '../tools/router.ts';
import { asText } from '../tools/wasm-tool.ts';
import { runYosys } from '../tools/yosys.ts';
import { MODEL_MODULES, withModel } from './vendor-cells.ts';

export interface GateLevel {
  readonly design: Design;
  /** The Yosys commands that read it. */
  readonly read: readonly string[];
}

const TOP = 'shiftadd_top';

const READ_CELL_LIBRARY: Record<Family, string> = {
  ice40: 'read_verilog -defer +/ice40/cells_sim.v',
  ecp5: 'read_verilog -defer -DNO_INCLUDES +/ecp5/cells_sim.v',
};

/** A synthesized netlist, with a behavioural model behind each of the vendor's cells. */
export function netlistDesign(family: Family, json: Uint8Array, top = TOP): GateLevel {
  const all: Record<string, Netlist & { attributes?: Record<string, string> }> = JSON.parse(asText(json)).modules;
  const contents = {};
  const modules: Record<string, Netlist> = {};
  // Blocks that were synthesized on their own are still modules.
  const wanted = new Set([top]);
  for (const name of wanted) {
    const { attributes: _, ...netlist } = all[name] as (typeof all)[string];
    const cells = Object.entries(netlist.cells);
    for (const [, { type }] of cells) if (all[type] && !all[type].attributes?.blackbox) wanted.add(type);
    modules[name] = {
      ...netlist,
      cells: Object.fromEntries(cells.map(([id, cell]) => [id, withModel(cell, contents)])),
    };
  }
  const models = Object.assign({}, ...MODEL_MODULES.map((module) => gatherDesign(module).files));
  const files = {
    ...models,
    ...contents,
    'synthesized.json': JSON.stringify({ modules }),
  };
  const read = [
    READ_CELL_LIBRARY[family],
    `read_verilog -defer ${Object.keys(models).join(' ')}`,
    'read_json synthesized.json',
  ];
  return { design: { top, files, paths: {}, defines: [] }, read };
}

async function decompile(board: Board, bitstream: Uint8Array, pins: string): Promise<string> {
  const unpacked = await routerFor('ice40').run('unpack', ['bitstream', 'chip.asc'], { bitstream });
  if (unpacked.exitCode !== 0)
    throw new ToolError('iceunpack cannot read the bitstream.', `See ${await keepLog('iceunpack', unpacked.log)}`);
  const cwd = await mkdtemp(join(await cacheFolder('work'), 'icebox-'));
  try {
    await writeFiles(cwd, { ...unpacked.files, 'pins.pcf': pins });
    const args = ['-s', '-c', '-n', TOP, '-d', board.fpga.package, '-p', 'pins.pcf', 'chip.asc'];
    const result = await runProgram('icebox_vlog', args, { cwd });
    if (!result)
      throw new ToolError(
        '--level bitstream needs icebox_vlog.',
        'Install IceStorm (fpga-icestorm on Debian), or use --level netlist.',
      );
    if (result.exitCode !== 0)
      throw new ToolError('icebox_vlog failed.', `See ${await keepLog('icebox_vlog', result.stderr)}`);
    return result.stdout;
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}

/** An iCE40 bitstream as Verilog. Its ports are named from the board's pins, so a wrong pin leaves one unconnected. */
export async function bitstreamDesign(board: Board, bitstream: Uint8Array): Promise<GateLevel> {
  // icebox_vlog reads only the plainest form of a constraint.
  const pins = [...pinsOf('ice40', board.constraintText)].map(([port, pin]) => `set_io ${port} ${pin}\n`).join('');
  const key = [Buffer.from(bitstream).toString('base64'), pins];
  const folder = await cached('decompiled', key, async () => {
    const script = ['read_verilog chip.v', 'proc -norom', 'opt_clean', 'write_json netlist.json'];
    return (await runYosys(script, { 'chip.v': await decompile(board, bitstream, pins) })).files;
  });
  return netlistDesign('ice40', await readFile(join(folder, 'netlist.json')));
}
