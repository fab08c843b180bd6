import { everyPreset, findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

test.each(everyPreset(findCore('magnitude-estimate').spec).map(({ id }) => id))(
  '%s follows its formula on every 5-bit vector',
  (id) => expectExactEverywhere(findCore(id, { W: 5 })),
);
