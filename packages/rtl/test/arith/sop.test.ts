import { findCore, packRecord, parseOperands } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { coreDesign, simulate } from '../../src/index.ts';
import { expectExactEverywhere } from './exhaust.ts';

test.each([
  ['sop', { N: 2, W: 2, K: 0 }],
  ['sop:mac-dsp', { N: 2, W: 2, K: 0, SIGNED: 0 }],
  ['sop:da', { N: 3, W: 3 }],
  ['sop:da-unsigned', { N: 3, W: 3 }],
  ['sop:da-split', { N: 5, W: 2, TABLE: 2 }],
  ['sop:da-two-bit', { N: 2, W: 4 }],
  ['sop:da-parallel', { N: 3, W: 3, BITS: 3 }],
])('%s with %o is exact on every operand', (id, parameters) => expectExactEverywhere(findCore(id, parameters)));

test.each([
  [{ SIGNED: 0, W: 3, C0: 2 }, '1,3,7', [6n, 14n, 18n]],
  [{ SIGNED: 1, W: 4, C0: -2 }, '1,-3,7', [2n, 4n, 20n, -4n]],
])('the accumulator of the worked example %o takes a bit per cycle', async (parameters, x, sums) => {
  const core = findCore('sop:da', { N: 3, C1: 3, C2: 1, ...parameters });
  const simulator = await simulate(coreDesign(core), { trace: true });
  simulator.set('rst', 1n);
  simulator.cycle();
  simulator.set('rst', 0n);
  simulator.set('out_ready', 1n);
  simulator.set('in_valid', 1n);
  simulator.set('in_data', packRecord(core.inputs, parseOperands(core, core.operations[0], { x })));

  const totals = Array.from({ length: core.timing.latency }, () => {
    simulator.cycle();
    simulator.settle();
    const digits = simulator.digits('core.g_core.g_distributed.unit.total');
    return BigInt.asIntN(digits.length, BigInt(`0b${digits}`));
  });
  const { W } = parameters;
  expect(totals.slice(-W).map((total, step) => total >> BigInt(W - 1 - step))).toEqual(sums);
});
