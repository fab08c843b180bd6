import { catalogue, everyPreset, worstCycles } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { openVirtual, recordBytes, runHil } from '../src/index.ts';

test.concurrent.for(catalogue.flatMap(everyPreset).map((core) => [core.id, core]))(
  '%s passes on the virtual board',
  async ([, core]) => {
    const cyclesEach = worstCycles(core) + 40 * (recordBytes(core.inputs) + recordBytes(core.outputs));
    const count = Math.max(8, Math.min(200, Math.floor(60_000 / cyclesEach)));
    expect(await runHil(await openVirtual(core), { count })).toMatchObject({
      outcome: 'passed',
      checked: count,
      linkRetries: 0,
      source: 'simulated',
    });
  },
);
