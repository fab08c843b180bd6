import type { Core } from '@shiftadd/golden';
import type { Board } from '../board/board.ts';
import type { Resources } from '../board/devices.ts';
import type { SourceOptions } from '../hdl/sources.ts';
import { coreDesign } from '../hdl/wrapper.ts';
import { asText } from '../tools/wasm-tool.ts';
import { readDesign, runYosys } from '../tools/yosys.ts';
import { estimateResources, FAMILY_DEFINES, synthesisCommand } from './synthesize.ts';

export interface ModuleCost extends Resources {
  readonly module: string;
  readonly instances: number;
}

export interface PathStep {
  /** Since the clock edge. */
  readonly ns: number;
  readonly net: string;
}

interface ModuleStatistics {
  readonly num_cells_by_type: Record<string, number>;
}

/** `$paramod$hash\sa_delay` and `$paramod\sa_delay\WIDTH=...` are both `sa_delay`. */
const plainName = (name: string): string => /\\([A-Za-z_]\w*)/.exec(name)?.[1] ?? name;

/** Cells by Verilog module, largest first. Modules are synthesized apart, so the sum overstates the flattened core. */
export async function costByModule(core: Core, board: Board, options: SourceOptions = {}): Promise<ModuleCost[]> {
  const design = coreDesign(core, options, [FAMILY_DEFINES[board.family]]);
  const synthesis = `${synthesisCommand(board, core.synthesis)} -noflatten -top ${design.top}`;
  const { files } = await runYosys(
    [...readDesign(design), synthesis, 'tee -q -o cells.json stat -json'],
    design.files,
    design.paths,
  );
  const modules: Record<string, ModuleStatistics> = JSON.parse(asText(files['cells.json'])).modules;

  const totals = new Map<string, { instances: number; cells: Record<string, number> }>();
  const visit = (name: string, copies: number): void => {
    const statistics = modules[name] ?? modules[`\\${name}`];
    if (!statistics) return;
    const total = totals.get(plainName(name)) ?? { instances: 0, cells: {} };
    totals.set(plainName(name), total);
    total.instances += copies;
    for (const [type, count] of Object.entries(statistics.num_cells_by_type)) {
      total.cells[type] = (total.cells[type] ?? 0) + copies * count;
      visit(type, copies * count);
    }
  };
  visit(design.top, 1);
  return [...totals]
    .map(([module, { instances, cells }]) => ({ module, instances, ...estimateResources(cells) }))
    .filter((cost) => cost.luts + cost.ffs + cost.dsps + cost.brams > 0)
    .sort((first, second) => second.luts + second.ffs - first.luts - first.ffs);
}

/** The nets of the critical path in nextpnr's log, without the links inside carry chains. */
export function criticalPath(log: string): PathStep[] {
  const report = /Critical path report for clock[\s\S]*?ns logic/.exec(log)?.[0] ?? '';
  const rows = [...report.matchAll(/(?:routing|setup) +([\d.]+) +([\d.]+) (?:Net|Source) (\S+)/g)];
  return rows
    .filter(([, delay]) => Number(delay) > 0)
    .map(([, , ns, net = '']) => ({
      ns: Number(ns),
      net: net.replace(/^wrapped\.core\.|genblk\d+\./g, '').replace(/_(SB_|TRELLIS_|LUT4|CCU2C|PFUMX|L6MUX).*/, '*'),
    }));
}
