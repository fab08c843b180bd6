import { findCore, Random, sampleOperands } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench } from '../../src/index.ts';

async function transfers(id, count) {
  const [core, random] = [findCore(id), new Random(1)];
  const operands = Array.from({ length: count }, () => sampleOperands(core, core.operations[0], random));
  return [...(await CoreBench.open(core)).stream(operands)];
}

async function cyclesPerRecord(id, count) {
  const all = await transfers(id, count + 1);
  return (all[count].givenAt - all[0].givenAt) / count;
}

test('svd takes at most 200 cycles for each of its 18 steps, with U, V, loading and sorting', async () => {
  expect((await cyclesPerRecord('svd', 2)) / 18).toBeLessThanOrEqual(200);
});

test.each([
  ['qr-mimo', 179],
  ['qr-mimo:sorted', 220],
])('%s takes at most %i cycles a matrix', async (id, limit) => {
  expect(await cyclesPerRecord(id, 50)).toBeLessThanOrEqual(limit);
});

test.each(['fp-givens:rotator', 'fp-givens:rotator-ieee'])('%s turns a pair on every clock', async (id) => {
  expect(await cyclesPerRecord(id, 100)).toBe(4);
});
