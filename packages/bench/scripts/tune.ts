// pnpm tune CORE [BOARD...] [NAME=VALUE...] [--modules] [--seeds=3]: area, clock rate and critical path.
import { readFileSync } from 'node:fs';
import { cycleRange, findCore } from '@shiftadd/golden';
import { costByModule, criticalPath, largestShare, loadBoard, routeCoreAlone } from '@shiftadd/rtl';

const [id = '', ...rest] = process.argv.slice(2);
const settings = rest.filter((word) => /^[A-Z]\w*=/.test(word)).map((word) => word.split('='));
const core = findCore(id, Object.fromEntries(settings.map(([name, value]) => [name, Number(value)])));
const names = rest.filter((word) => /^[a-z]/.test(word));
for (const board of (names.length > 0 ? names : ['ice40-hx8k', 'ulx3s-25f']).map((name) => loadBoard(name))) {
  if (rest.includes('--modules')) {
    console.table(await costByModule(core, board));
    continue;
  }
  const {
    logPath,
    bitstreamPath: _,
    ...figures
  } = await routeCoreAlone(core, board, { seeds: rest.includes('--seeds=3') ? [1, 2, 3] : [1] });
  const density = figures.fmaxMHz / cycleRange(core.timing.cyclesPerResult).max / largestShare(figures, board.capacity);
  console.log(core.label, board.name, JSON.stringify(figures), `density ${density.toFixed(0)}`, logPath);
  for (const { ns, net } of criticalPath(readFileSync(logPath, 'utf8'))) console.log(`  ${ns} ns  ${net}`);
}
