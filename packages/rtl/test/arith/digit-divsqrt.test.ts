import { everyPreset, findCore, signed } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, coreDesign, simulate } from '../../src/index.ts';
import { expectExactEverywhere } from './exhaust.ts';

const presets = everyPreset(findCore('digit-divsqrt').spec).map(({ id }) => id);

// The default has a wire for each operand of both operations, and so twice the bits.
test.each(presets)('%s is exact on every operand', (id) =>
  expectExactEverywhere(findCore(id, { W: id.includes(':') ? 4 : 2 })),
);

test.each(['nonrestoring-div', 'srt-div', 'array-div'])('%s is exact on all signs', (preset) =>
  expectExactEverywhere(findCore(`digit-divsqrt:${preset}`, { W: 4, SIGNED: 1 })),
);

test.each([
  ['srt-div', { b: 0x8000n }, 6],
  ['srt-div', { b: 50n }, 36],
  ['srt-div', { b: 1n }, 51],
  ['srt-div', { b: 0n }, 2],
  ['srt-sqrt', { x: 1n << 30n }, 19],
  ['srt-sqrt', { x: 234n }, 43],
  ['srt-sqrt', { x: 0n }, 51],
])('%s takes a time that follows the leading zeros, case %#', async (preset, operands, latency) => {
  const bench = await CoreBench.open(findCore(`digit-divsqrt:${preset}`));
  const [{ takenAt, givenAt }] = bench.stream([operands]);
  expect(givenAt - takenAt).toBe(latency);
});

test('234 / 50 leaves -16 ahead of the non-restoring correction', async () => {
  const simulator = await simulate(coreDesign(findCore('digit-divsqrt:nonrestoring-div')), { trace: true });
  simulator.set('rst', 1n);
  simulator.cycle();
  for (const [pin, value] of Object.entries({ rst: 0n, in_valid: 1n, in_data: (50n << 17n) | (234n << 1n) })) {
    simulator.set(pin, value);
  }
  for (let cycle = 0; cycle < 20; cycle++) simulator.cycle();
  expect(signed(BigInt(`0b${simulator.digits('core.g_core.unit.g_one_at_a_time.g_loop.loop.rest')}`), 16)).toBe(-16n);
});
