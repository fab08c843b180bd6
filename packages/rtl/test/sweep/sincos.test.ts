import { findCore, stimulus, take } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';

// Each entry of a table is its own constant, so only a run through all of them shows that the tables agree.
test.each([11, 13, 17])('the Verilog equals the model on every angle at W=%i', async (W) => {
  const bench = await CoreBench.open(findCore('sincos', { W }));
  const angles = Array.from({ length: 2 ** W }, (_, angle) => ({ angle: BigInt(angle) }));
  expect(verifyStream(bench, angles)).toBe(2 ** W);
});

test.each([18, 22])('the Verilog equals the model on samples at W=%i', async (W) => {
  const bench = await CoreBench.open(findCore('sincos', { W }));
  expect(verifyStream(bench, take(stimulus(bench.core, W), 10_000))).toBe(10_000);
});
