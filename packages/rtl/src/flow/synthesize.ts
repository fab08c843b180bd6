import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SynthesisHints } from '@shiftadd/golden';
import type { Device, Family, Resources } from '../board/devices.ts';
import { cached, contentHash } from '../cache.ts';
import { type Design, designKey } from '../hdl/sources.ts';
import { asText } from '../tools/wasm-tool.ts';
import { readDesign, runYosys, yosys } from '../tools/yosys.ts';

/** Tells shared blocks which family they are built for. Simulators define neither, and get the portable forms. */
export const FAMILY_DEFINES: Readonly<Record<Family, string>> = { ice40: 'SHIFTADD_ICE40', ecp5: 'SHIFTADD_ECP5' };

export interface Synthesized {
  /** Names the netlist in later cache keys. */
  readonly hash: string;
  /** Ahead of packing, so a router will find somewhat more LUTs. */
  readonly estimate: Resources;
  netlist(): Promise<Uint8Array>;
}

export function synthesisCommand(
  { family, capacity }: Device,
  { wideLuts = false, dsps = true }: SynthesisHints,
): string {
  if (family === 'ice40') return `synth_ice40${dsps && capacity.dsps > 0 ? ' -dsp' : ''}`;
  return `synth_ecp5${wideLuts ? '' : ' -nowidelut'}${dsps ? '' : ' -nodsp'}`;
}

/** Resources from counts of Yosys's cell types. */
export function estimateResources(cells: Readonly<Record<string, number>>): Resources {
  const count = (type: RegExp): number =>
    Object.entries(cells).reduce((sum, [name, n]) => sum + (type.test(name) ? n : 0), 0);
  return {
    luts: count(/^(SB_)?LUT4$/) + 2 * count(/^CCU2C$/) + 6 * count(/^TRELLIS_DPR16X4$/),
    ffs: count(/^(SB_DFF|TRELLIS_FF)/),
    dsps: count(/^(SB_MAC16|MULT18X18D)$/),
    brams: count(/^(SB_RAM40_4K|DP16KD|PDPW16KD)/),
  };
}

export async function synthesize(
  design: Design,
  device: Device,
  hints: SynthesisHints,
  onStart?: () => void,
): Promise<Synthesized> {
  const script = [
    ...readDesign(design),
    `${synthesisCommand(device, hints)} -top ${design.top}`,
    'delete t:$scopeinfo',
    'tee -q -o cells.json stat -json',
    'write_json netlist.json',
  ];
  const key = [designKey(design), script, yosys.version];
  const folder = await cached('netlists', key, async () => {
    onStart?.();
    return (await runYosys(script, design.files, design.paths)).files;
  });
  const cells = JSON.parse(asText(await readFile(join(folder, 'cells.json')))).design.num_cells_by_type;
  return {
    hash: contentHash(key),
    estimate: estimateResources(cells),
    netlist: () => readFile(join(folder, 'netlist.json')),
  };
}
