import { catalogue, configure, cycleRange, findCore, Random, sampleOperands, worstCycles } from '@shiftadd/golden';
import { gatherDesign, simulate } from '@shiftadd/rtl';
import { expect, test } from 'vitest';
import { editedCopy } from '../../rtl/test/edited-copy.ts';
import { openVirtual, runHil, runSpeedTest } from '../src/index.ts';

function operandsOf(core) {
  const random = new Random(1);
  return Array.from({ length: 256 }, () => sampleOperands(core, core.operations[0], random));
}

async function speedTest(core, passes, options) {
  const device = await openVirtual(core, options);
  return { device, ...(await runSpeedTest(device, operandsOf(core), passes)) };
}

const atan2 = findCore('atan2');

test('a pipelined core gives one result per clock, and the board works as before afterwards', async () => {
  const { device, ...counters } = await speedTest(atan2, 300);
  expect(counters).toMatchObject({ cycles: 76_800, results: 76_800, badPasses: 0, wrongResult: undefined });
  expect(await runSpeedTest(device, operandsOf(atan2).reverse(), 1)).toMatchObject({ cycles: 256, badPasses: 0 });
  expect(await runHil(device, { count: 300 })).toMatchObject({ outcome: 'passed' });
});

const quickCores = catalogue.map((spec) => configure(spec)).filter((core) => worstCycles(core) < 200);

test.concurrent.for(quickCores.map((core) => [core.id, core]))('%s runs at its stated rate', async ([, core]) => {
  const { cycles, results, badPasses } = await speedTest(core, 2);
  const { min, max } = cycleRange((core.operations[0].timing ?? core.timing).cyclesPerResult);
  expect([results, badPasses]).toEqual([512, 0]);
  expect(cycles / results).toBeGreaterThanOrEqual(min);
  expect(cycles / results).toBeLessThanOrEqual(max);
});

// The first 256 results are those of loading.
test.each([257, 256 + 700, 256 + 2560])('one flipped bit, in result %i, makes one bad pass', async (upset) => {
  expect(await speedTest(atan2, 10, { faults: { upset } })).toMatchObject({ results: 2560, badPasses: 1 });
});

test.each([{ noise: 0.0005 }, { reset: 900 }, { reset: 1450 }])('%o is never counted as a bad pass', async (faults) => {
  expect(await speedTest(atan2, 200, { faults })).toMatchObject({ results: 51_200, badPasses: 0 });
});

test('a core that stalls at full rate is reported', async () => {
  const jammed =
    'reg jam = 0;\n  always @(posedge clk) jam <= !rst && (jam || &occupied);\n  assign out_valid = valid[LATENCY] && !jam;';
  const hdl = [editedCopy('sa_pipeline.v', 'assign out_valid = valid[LATENCY];', jammed)];
  await expect(speedTest(atan2, 5, { hdl })).rejects.toThrow('stalled in the speed test, after 1 results');
});

test('operands that arrive during a test end it, and get their own results', async () => {
  const device = await openVirtual(atan2);
  const stop = new AbortController();
  await expect(
    runSpeedTest(device, operandsOf(atan2), 1e9, { signal: stop.signal, onProgress: () => stop.abort() }),
  ).rejects.toThrow('aborted');
  expect(await runHil(device, { count: 300 })).toMatchObject({ outcome: 'passed' });
});

test('a counter carries between its halves at any pace', async () => {
  const top =
    'module top (input clk, clear, step, output [7:0] count); sa_counter #(8) counter (clk, clear, step, count); endmodule';
  const simulator = await simulate(gatherDesign('top', { 'top.v': top }));
  const random = new Random(1);
  let expected = 0n;
  for (let cycle = 0; cycle < 5000; cycle++) {
    const [step, clear] = [random.chance(cycle < 1000 ? 1 : 0.6), random.chance(0.002)];
    simulator.set('step', BigInt(step));
    simulator.set('clear', BigInt(clear));
    simulator.cycle();
    expect(simulator.get('count')).toBe(expected);
    expected = clear ? 0n : (expected + BigInt(step)) % 256n;
  }
});
