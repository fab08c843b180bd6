import { catalogue, configure } from '@shiftadd/golden';
import { loadBoard } from '@shiftadd/rtl';
import { expect, test } from 'vitest';
import { openVirtual, runHil } from '../../src/index.ts';

// Only here do hand-placed cells, inferred RAMs and DSP blocks run as synthesis left them.
const cases = catalogue
  .filter(({ family }) => family === 'arith')
  .flatMap((spec) => ['icebreaker', 'ulx3s-25f'].map((board) => [spec.name, board, spec]));

test.for(cases)('the netlist of %s for %s passes on the virtual board', async ([, board, spec]) => {
  const device = await openVirtual(configure(spec), { board: loadBoard(board), level: 'netlist' });
  expect(await runHil(device, { count: 200 })).toMatchObject({ outcome: 'passed', checked: 200 });
});
