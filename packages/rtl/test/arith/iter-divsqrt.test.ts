import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';

// Each entry of a table is its own constant, so only a run through all of them shows that the tables agree.
test.each([
  ['recip', 512, 64n],
  ['rsqrt', 768, 128n],
  ['bipartite', 4096, 1n],
])('%s equals the model on every row of its tables', async (preset, rows, stride) => {
  const core = findCore(`iter-divsqrt:${preset}`);
  const one = 1n << BigInt(core.parameters.F);
  const operands = Array.from({ length: rows }, (_, row) => ({ op: 0n, a: 0n, b: one + BigInt(row) * stride }));
  expect(verifyStream(await CoreBench.open(core), operands)).toBe(rows);
});
