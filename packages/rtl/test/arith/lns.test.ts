import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';
import { everyDistance } from './lns-operands.ts';

test('every entry of both tables gives the nearest exponent', async () => {
  const bench = await CoreBench.open(findCore('lns'));
  expect(verifyStream(bench, everyDistance(bench.core, 256))).toBe(1024);
});

test('every kind and sign meets every other, whatever the exponent bits hold', async () => {
  const words = Array.from({ length: 24 }, (_, index) => BigInt(((index & 7) << 8) | [0, 0x7f, 0x83][index >> 3]));
  const operands = [0n, 1n, 2n, 3n, 4n, 5n, 6n, 7n].flatMap((op) =>
    words.flatMap((a) => words.map((b) => ({ op, a, b }))),
  );
  expect(verifyStream(await CoreBench.open(findCore('lns')), operands)).toBe(4608);
});
