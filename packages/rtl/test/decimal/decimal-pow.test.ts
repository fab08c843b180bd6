import { readFileSync } from 'node:fs';
import {
  catalogue,
  exactValues,
  findCore,
  findOperation,
  packRecord,
  parseOperands,
  raisedFlags,
} from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { POW_CASES, readCase } from '../../../golden/test/decimal/decimal-pow-cases.ts';
import { CoreBench, coreDesign, gatherDesign, simulate } from '../../src/index.ts';

const core = findCore('decimal-pow');

function operandsOf(line, target = core) {
  const [name, values] = readCase(line);
  const operation = findOperation(target, name);
  return { operation, operands: parseOperands(target, operation, values) };
}

function run(bench, line) {
  const { operation, operands } = operandsOf(line);
  const [{ results, takenAt, givenAt }] = [...bench.stream([operands])];
  const { result } = exactValues(operation.outputs, results);
  return { result, flags: raisedFlags(core, results), cycles: givenAt - takenAt, timing: operation.timing };
}

test('the Verilog gives every listed result', async () => {
  const bench = await CoreBench.open(core);
  for (const [line, result, flags] of Object.values(POW_CASES).flat()) {
    expect(run(bench, line), line).toMatchObject({ result, flags });
  }
});

test('a power takes 31 cycles and one for each integer digit of y: 32 for |y| < 10', async () => {
  const bench = await CoreBench.open(core);
  for (let order = -30; order <= 22; order++) {
    for (const line of [`pow 12.34 0.1e${order}`, `pow 0.9999999999999999 -0.9999999999999999e${order}`]) {
      expect(run(bench, line).cycles, line).toBe(31 + Math.max(-6, Math.min(order, 20)));
    }
  }
  expect([run(bench, 'pow 0 1').cycles, run(bench, 'pow 2 1e30').cycles]).toEqual(Object.values(core.timing.latency));
});

test.each(['log', 'log2', 'log10'])('%s takes its most cycles next to 1', async (name) => {
  const { cycles, timing } = run(await CoreBench.open(core), `${name} 0.9999999999999999`);
  expect(cycles).toBe(timing.latency.max);
});

test('the logarithm, the multiplier and the antilogarithm work in the same cycles', async () => {
  const small = findCore('decimal-pow:decimal32');
  const simulator = await simulate(coreDesign(small), { trace: true });
  const isWorking = (net) => simulator.digits(`core.g_core.${net}`).includes('1');
  simulator.set('rst', 1n);
  simulator.cycle();
  simulator.set('rst', 0n);
  simulator.set('in_data', packRecord(small.inputs, operandsOf('pow 12.34 2.1', small).operands));
  simulator.set('in_valid', 1n);
  let together = 0;
  for (let cycle = 0; cycle < 21; cycle++) {
    simulator.settle();
    if (['log.factor', 'product.out_digit', 'antilog.factor'].every(isWorking)) together++;
    simulator.tick();
  }
  // The antilogarithm has 8 steps, and some digits are zero.
  expect(together).toBeGreaterThanOrEqual(5);
});

test('the Verilog and the page name the patent, and no other core uses these files', () => {
  const { files, paths } = gatherDesign(core.spec.module);
  expect(files['sa_decimal_pow.v']).toMatch('8,788,560');
  expect(readFileSync(new URL('../../../../docs/cores/decimal-pow.md', import.meta.url), 'utf8')).toMatch('8,788,560');
  const own = Object.keys(paths).filter((name) => name.startsWith('sa_decimal_pow'));
  const users = catalogue.filter(({ module }) => own.some((name) => name in gatherDesign(module).files));
  expect(users).toEqual([core.spec]);
});
