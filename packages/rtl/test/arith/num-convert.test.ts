import { everyPreset, findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

test.each(everyPreset(findCore('num-convert').spec).map(({ id }) => id))('%s is exact on all 4-bit operands', (id) =>
  expectExactEverywhere(findCore(id, { W: 4, OUT_W: id.endsWith('resize') ? 3 : 4 })),
);
