import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';

// Each entry of a table is its own constant, so only a run through all of them shows that the tables agree.
test('the Verilog equals the model on every 16-bit angle', async () => {
  const bench = await CoreBench.open(findCore('sincos'));
  const angles = Array.from({ length: 2 ** 16 }, (_, angle) => ({ angle: BigInt(angle) }));
  expect(verifyStream(bench, angles)).toBe(2 ** 16);
});
