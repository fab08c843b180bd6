import { findCore, findOperation, packRecord, parseOperands, unpackRecord } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { coreDesign, simulate } from '../../src/index.ts';

test('the logarithm, the multiplier and the exponential overlap in 9 steps', async () => {
  const core = findCore('highradix-pow');
  const simulator = await simulate(coreDesign(core), { trace: true });
  const read = (name) => {
    const digits = simulator.digits(Object.keys(simulator.layout.nets).find((net) => net.endsWith(name)));
    return Number(BigInt.asIntN(digits.length, BigInt(`0b${digits}`)));
  };

  simulator.set('rst', 1n);
  simulator.cycle();
  simulator.set('rst', 0n);
  simulator.set('out_ready', 1n);
  simulator.set('in_valid', 1n);
  simulator.set('in_data', packRecord(core.inputs, parseOperands(core, findOperation(core), { x: '1.5', y: '10' })));
  simulator.cycle();
  simulator.set('in_valid', 0n);

  // What each unit makes in a step is in its register after it. The exponential works on the digit that it holds.
  const steps = Array.from({ length: 9 }, () => {
    simulator.settle();
    const exp = read('exp_unit.step') === 0 ? null : read('exp_unit.e');
    const [isLogging, isLoadingExp] = [read('log_unit.step') !== 0, read('exp_unit.load') !== 0];
    simulator.tick();
    simulator.settle();
    return [isLogging ? read('log_unit.digit') : null, read('multiply_unit.digit'), isLoadingExp ? 'table' : exp];
  });
  expect(steps).toEqual([
    [75, 0, null],
    [-16, 6, null],
    [3, -19, null],
    [36, -32, null],
    [-48, 33, 'table'],
    [null, -28, -13],
    [null, 32, 47],
    [null, 0, 3],
    [null, 0, 42],
  ]);

  for (let cycle = 0; cycle < 3; cycle++) simulator.cycle();
  expect(simulator.get('out_valid')).toBe(1n);
  expect(unpackRecord(core.outputs, simulator.get('out_data')).result).toBe(0x4266a900n);
});
