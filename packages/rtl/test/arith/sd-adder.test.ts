import { findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

// A sum digit depends on three places, so three digits show every case.
test.each(['sd-adder', 'sd-adder:table', 'sd-adder:binary'])('%s is exact on all 3-digit operands', (id) =>
  expectExactEverywhere(findCore(id, { W: 3 })),
);
