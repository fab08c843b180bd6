import { readFileSync } from 'node:fs';
import { table } from '@shiftadd/host';
import { costByModule, criticalPath, routeCoreAlone, type SourceOptions } from '@shiftadd/rtl';
import type { BenchJob } from './run.ts';

/** Where a core's time and cells go, for whoever tunes it. */
export async function describeProfile({ core, board, seeds }: BenchJob, options: SourceOptions): Promise<string> {
  const { logPath } = await routeCoreAlone(core, board, {
    ...options,
    seeds: Array.from({ length: seeds }, (_, index) => index + 1),
  });
  const path = criticalPath(readFileSync(logPath, 'utf8')).map(({ ns, net }) => [`${ns.toFixed(2)} ns`, net]);
  const costs = (await costByModule(core, board, options)).map(({ module, instances, luts, ffs, dsps, brams }) => [
    module,
    instances,
    luts,
    ffs,
    dsps,
    brams,
  ]);
  return [
    `\n${core.label} on ${board.name}. Critical path (all of it is in ${logPath}):`,
    table(path, '  '),
    'Cells by module, each synthesized on its own:',
    table([['Module', 'Copies', 'LUTs', 'FFs', 'DSPs', 'RAMs'], ...costs], '  '),
  ].join('\n');
}
