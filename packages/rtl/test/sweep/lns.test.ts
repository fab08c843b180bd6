import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, verifyStream } from '../../src/index.ts';
import { everyDistance } from '../arith/lns-operands.ts';
import { testFamilyForms } from '../tools/icarus.ts';

// The 512 ordinary words, and the other kinds with both signs.
function* everyPair() {
  const ordinary = Array.from({ length: 512 }, (_, bits) => BigInt(512 + bits));
  const words = [...ordinary, 0n, 0x100n, 0x400n, 0x500n, 0x600n, 0x700n];
  for (const a of words) {
    for (const op of [4n, 5n]) yield { op, a, b: 0n };
    for (const b of words) for (const op of [0n, 1n, 2n, 3n]) yield { op, a, b };
  }
}

test('the default is right on every pair of numbers', async () => {
  expect(verifyStream(await CoreBench.open(findCore('lns')), everyPair())).toBe(518 * (2 + 4 * 518));
});

test.each([
  [3, 2],
  [7, 3],
  [4, 5],
  [5, 6],
  [7, 7],
  [3, 8],
])('I=%i, F=%i conforms, and so does every entry of its tables', async (I, F) => {
  const bench = await CoreBench.open(findCore('lns', { I, F }));
  for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed: 2, count: 5000 });
  expect(verifyStream(bench, everyDistance(bench.core, 16 << F))).toBe(64 << F);
});

testFamilyForms(findCore('lns', { F: 3 }), 300);
