import { findCore, operandsOfValues } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';
import { testConflicts, testExactSettings } from './exact-settings.ts';

const moduli = (...list) => ({
  CHANNELS: list.length,
  ...Object.fromEntries(list.map((modulus, index) => [`M${index + 1}`, modulus])),
});
const BARE = { ENCODE: 0, DECODE: 0 };

testExactSettings([
  findCore('rns', moduli(3)),
  findCore('rns', moduli(4)),
  findCore('rns', moduli(64)),
  findCore('rns', moduli(64, 63, 61, 59)),
  findCore('rns', { ...moduli(2, 61, 59, 53), SIGNED: 0 }),
  findCore('rns', moduli(7, 8, 9)),
  findCore('rns:index', moduli(61, 41, 2, 47)),
  findCore('rns:index', { ...moduli(37), ...BARE }),
  findCore('rns:zech', moduli(2, 3, 5)),
  findCore('rns:zech', { ...moduli(7, 11, 19, 23), ENCODE: 0 }),
  findCore('rns:zech', { ...moduli(31, 43, 53, 59), DECODE: 0 }),
  findCore('rns:zech', { ...moduli(37), ...BARE }),
  findCore('rns:qrns', { ...moduli(13), SIGNED: 0 }),
  findCore('rns:qrns', { ...moduli(5), ...BARE }),
  findCore('rns:qrns', { ...moduli(61, 53, 41, 5), ENCODE: 0 }),
  findCore('rns:qrns', { ...moduli(29, 17), DECODE: 0 }),
  findCore('rns', { ...moduli(3, 5, 7), VARIANT: 4 }),
]);

test.each(['rns:forward', 'rns:crt'])('%s converts every number of the default range', async (id) => {
  const core = findCore(id);
  function* numbers() {
    for (let a = -118_566; a <= 118_566; a++) yield operandsOfValues(core, core.operations[0], { a });
  }
  expect(verifyStream(await CoreBench.open(core), numbers())).toBe(237_133);
});

testConflicts([
  ['rns', { M2: 26 }, 'pairwise_coprime'],
  ['rns:zech', { M1: 49 }, 'must_be_primes'],
  ['rns:qrns', { M1: 11 }, '4k_plus_1'],
  ['rns:crt', { DECODE: 0 }, 'ENCODE_or_DECODE'],
  ['rns', { CHANNELS: 1, M1: 2 }, '3_or_more'],
]);
