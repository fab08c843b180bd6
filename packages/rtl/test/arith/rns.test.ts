import { findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { expectExactEverywhere } from './exhaust.ts';

const small = { CHANNELS: 3, M1: 2, M2: 3, M3: 5 };

test.each([
  ['rns', small],
  ['rns:index', { ...small, SIGNED: 0 }],
  ['rns:zech', { CHANNELS: 1, M1: 17 }],
  ['rns:qrns', { CHANNELS: 1, M1: 5 }],
  ['rns:channels', { CHANNELS: 2, M1: 4, M2: 7 }],
  ['rns:forward', small],
  ['rns:crt', { CHANNELS: 2, M1: 4, M2: 7 }],
])('%s %o is exact on all operands', (id, parameters) => expectExactEverywhere(findCore(id, parameters)));
