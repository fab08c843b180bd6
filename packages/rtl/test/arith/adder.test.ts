import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';
import { expectExactEverywhere } from './exhaust.ts';

// Five bits in blocks of two leave a short block at the top.
test.each([
  ['adder', { SATURATE: 1 }],
  ['adder', { SATURATE: 1, SIGNED: 0 }],
  ['adder:lookahead', {}],
  ['adder:rcla', { BLOCK: 2 }],
  ['adder:bcla', { BLOCK: 2 }],
  ['adder:pipelined', { SEGMENT: 2 }],
])('%s %o is exact on all 5-bit operands', (id, more) => expectExactEverywhere(findCore(id, { W: 5, ...more })));

test('carries through every segment follow each other on consecutive clocks', async () => {
  const ones = 2n ** 32n - 1n;
  const longest = [
    { op: 0n, a: ones, b: 0n, carry: 1n },
    { op: 0n, a: ones, b: 1n, carry: 0n },
    { op: 1n, a: 0n, b: 0n, carry: 0n },
    { op: 1n, a: 0n, b: 0n, carry: 1n },
    { op: 0n, a: ones, b: 0n, carry: 0n },
  ];
  const pairs = longest.flatMap((first) => longest.flatMap((second) => [first, second]));
  expect(verifyStream(await CoreBench.open(findCore('adder:pipelined')), pairs)).toBe(50);
});
