import { findCore, operandsFor } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, coreDesign, verifyStream } from '../../src/index.ts';
import { lint } from '../tools/native.ts';

const settings = [
  { F: 8 },
  { F: 16 },
  { F: 9, METHOD: 1 },
  { F: 16, METHOD: 1 },
  { F: 8, METHOD: 1, ITERATIONS: 2 },
  { F: 16, METHOD: 1, ITERATIONS: 2 },
  { F: 11, ITERATIONS: 2 },
  { F: 16, ITERATIONS: 2 },
  { F: 13, OPS: 4, ITERATIONS: 2 },
  { F: 14, OPS: 2, METHOD: 1, ITERATIONS: 2 },
  { F: 10, OPS: 4, METHOD: 1 },
  { F: 12, OPS: 1, SEED: 1 },
  { F: 16, OPS: 3, SEED: 1, METHOD: 1 },
];

test.each(settings.flatMap((overrides) => [overrides, { ...overrides, DSP: 0 }]))(
  'the Verilog conforms and lints with %o',
  async (overrides) => {
    const bench = await CoreBench.open(findCore('iter-divsqrt', overrides));
    for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed: 2, count: 10_000 });
    expect(await lint(coreDesign(bench.core))).toMatchObject({ log: '', exitCode: 0 });
  },
);

test.each(['recip', 'newton-sqrt', 'goldschmidt-sqrt', 'rsqrt'])('%s equals the model on every x', async (preset) => {
  const core = findCore(`iter-divsqrt:${preset}`);
  const count = 2 ** core.operations[0].inputs[0].format.width;
  const operands = Array.from({ length: count }, (_, b) => operandsFor(core, core.operations[0], { b: BigInt(b) }));
  expect(verifyStream(await CoreBench.open(core), operands)).toBe(count);
});

test('the textbook divider keeps its bound on every pair', async () => {
  const operands = Array.from({ length: 2 ** 16 }, (_, pair) => ({
    op: 0n,
    a: BigInt(256 + (pair >> 8)),
    b: BigInt(256 + (pair & 255)),
  }));
  expect(verifyStream(await CoreBench.open(findCore('iter-divsqrt:textbook')), operands)).toBe(2 ** 16);
});
