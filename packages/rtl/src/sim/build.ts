import { readdirSync, readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { cached, contentHash, type Files } from '../cache.ts';
import { type Design, designKey } from '../hdl/sources.ts';
import { asText } from '../tools/wasm-tool.ts';
import { readDesign, runYosys, yosys } from '../tools/yosys.ts';
import { COMBINATIONAL } from './cells.ts';
import { compile, MEMORY, REGISTERS } from './compile.ts';
import { Simulator } from './simulator.ts';

export interface SimulatorOptions {
  readonly clock?: string;
  /** Keep every net, for a waveform. */
  readonly trace?: boolean;
  /** Yosys commands that read the design, where that takes more than reading its Verilog. */
  readonly read?: readonly string[];
  /** Called if the simulator is not in the cache. */
  readonly onCompile?: () => void;
}

/** A change to this folder's code must not meet simulators that the old code made. */
const compilerHash = contentHash(
  readdirSync(new URL('.', import.meta.url)).map((name) => readFileSync(new URL(name, import.meta.url), 'utf8')),
);

/** Yosys does all that depends on Verilog's rules, and leaves a flat netlist of cells that `compile` knows. */
function elaboration(top: string): string[] {
  const known = [...Object.keys(COMBINATIONAL), ...REGISTERS, MEMORY];
  return [
    // Two drivers on a net would only show later, as wrong results.
    'logger -werror "multiple conflicting drivers|Drivers conflicting"',
    `hierarchy -check -top ${top}`,
    'proc',
    'setattr -mod -unset keep_hierarchy',
    'setattr -unset keep_hierarchy',
    'flatten -noscopeinfo',
    'delete t:$print t:$check t:$specify2 t:$specify3 t:$specrule',
    'check',
    'opt_expr -mux_bool',
    'opt_clean',
    'opt_merge',
    'wreduce',
    'memory_collect',
    'async2sync',
    'dffunmap',
    `select -set known ${known.map((type) => `t:${type}`).join(' ')}`,
    'techmap t:* @known %d',
    // Words that feed each other, such as a carry chain kept in a vector, are no loop once they are single bits.
    'scc -select',
    'techmap',
    'select -clear',
    'opt_expr',
    'opt_clean',
    'write_json netlist.json',
  ];
}

let assembler: Promise<Awaited<ReturnType<typeof import('wabt')>>> | undefined;

async function assemble(text: string): Promise<Uint8Array> {
  assembler ??= import('wabt').then((wabt) => wabt.default());
  const module = (await assembler).parseWat('design.wat', text, { bulk_memory: true });
  try {
    return module.toBinary({}).buffer;
  } finally {
    module.destroy();
  }
}

/** Compiles Verilog to WebAssembly, or finds it in the cache, and starts it. */
export async function simulate(design: Design, options: SimulatorOptions = {}): Promise<Simulator> {
  const { clock = 'clk', trace = false, read = readDesign(design) } = options;
  const key = [designKey(design), read, clock, trace, yosys.version, compilerHash];
  const folder = await cached('simulators', key, async (): Promise<Files> => {
    options.onCompile?.();
    const { files } = await runYosys([...read, ...elaboration(design.top)], design.files, design.paths);
    const { text, image, layout } = compile(
      JSON.parse(asText(files['netlist.json'])).modules[design.top],
      clock,
      trace,
    );
    return { 'design.wasm': await assemble(text), 'image.bin': image, 'layout.json': JSON.stringify(layout) };
  });
  const stored = (name: string): Promise<Buffer<ArrayBuffer>> => readFile(join(folder, name));
  const module = await WebAssembly.compile(await stored('design.wasm'));
  return new Simulator(module, await stored('image.bin'), JSON.parse((await stored('layout.json')).toString()));
}
