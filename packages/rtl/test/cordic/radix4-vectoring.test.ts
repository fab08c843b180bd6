import { findCore, Random, samplePattern } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench } from '../../src/index.ts';

/** Cycles that take no digit: the ports, and the thresholds. */
const OVERHEAD = { angle: 6, division: 2 };

async function meanLatency(id) {
  const core = findCore(id);
  const random = new Random(1);
  const records = Array.from({ length: 5000 }, () => samplePattern(core, random));
  const transfers = [...(await CoreBench.open(core)).stream(records)];
  return transfers.reduce((sum, { takenAt, givenAt }) => sum + givenAt - takenAt, 0) / transfers.length;
}

test('zero skipping cuts the nine steps to at most 7.8 for the angle and 7.5 for the division', async () => {
  const [angleOnly, both] = [await meanLatency('radix4-vectoring:angle'), await meanLatency('radix4-vectoring')];
  expect(angleOnly - OVERHEAD.angle).toBeLessThanOrEqual(7.8);
  expect(both - angleOnly - OVERHEAD.division).toBeLessThanOrEqual(7.5);
  expect(await meanLatency('radix4-vectoring:no-skip')).toBe(18 + OVERHEAD.angle + OVERHEAD.division);
});
