import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Core } from '@shiftadd/golden';
import { cached } from '../cache.ts';
import { type Design, designKey, type SourceOptions } from '../hdl/sources.ts';
import { coreDesign } from '../hdl/wrapper.ts';
import { readDesign, runYosys, yosys } from '../tools/yosys.ts';
import { type SimulatorOptions, simulate } from './build.ts';
import type { Simulator } from './simulator.ts';

/**
 * Simulates a design that holds `shiftadd_core`, by default just that. Working out a core's tables can take Yosys far
 * longer than all the rest, so the elaborated core is cached for every design around it.
 */
export async function simulateAround(
  core: Core,
  options: SourceOptions & SimulatorOptions,
  around?: Design,
): Promise<Simulator> {
  const inner = coreDesign(core, options);
  const script = [
    ...readDesign(inner),
    // A port of another width than the spec's would only show later, as wrong results.
    'logger -werror "Resizing cell port shiftadd_core"',
    `hierarchy -check -top ${inner.top}`,
    'proc',
    'flatten -noscopeinfo',
    `setattr -mod -unset top ${inner.top}`,
    'write_rtlil core.il',
  ];
  const folder = await cached('cores', [designKey(inner), script, yosys.version], async () => {
    options.onCompile?.();
    return (await runYosys(script, inner.files, inner.paths)).files;
  });

  const { 'shiftadd_core.v': _, ...outer } = around?.files ?? {};
  const design = {
    ...(around ?? inner),
    files: { ...outer, 'core.il': await readFile(join(folder, 'core.il'), 'utf8') },
  };
  return simulate(design, { ...options, read: ['read_rtlil core.il', ...(around ? readDesign(design) : [])] });
}
