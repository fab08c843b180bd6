import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench } from '../../src/index.ts';

// The model has no widths, so this is what shows that the narrowed y of each stage never wraps.
test.each([0, 1, 2, 3, 4])('the Verilog keeps the contract on all 12-bit inputs with G=%i', async (G) => {
  const core = findCore('magnitude', { G });
  const { simulator } = await CoreBench.open(core);
  const { pins } = simulator;
  const [operands, result] = [simulator.pinIndex('in_data'), simulator.pinIndex('out_data')];
  const { latency } = core.timing;
  simulator.set('out_ready', 1n);
  let worst = 0;
  for (let cycle = 0; cycle < 2 ** 24 + latency; cycle++) {
    pins[operands] = cycle & 0xffffff;
    simulator.cycle();
    const [x, y] = [((cycle - latency) << 20) >> 20, ((cycle - latency) << 8) >> 20];
    if (cycle >= latency) worst = Math.max(worst, Math.abs(pins[result] - Math.sqrt(x * x + y * y)));
  }
  expect(worst).toBeLessThanOrEqual(core.operations[0].bounds.magnitude.limit);
});
