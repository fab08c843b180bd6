import { findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

test.each([
  ['mod-adder', 251],
  ['mod-adder:pipelined', 19],
  ['mod-adder:rom', 19],
  ['mod-adder:mersenne', 31],
  ['mod-adder:fermat', 17],
])('%s is exact on all operands modulo %i', (id, M) => expectExactEverywhere(findCore(id, { M })));
