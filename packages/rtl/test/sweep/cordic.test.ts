import { findCore, stimulus, take } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, verifyStream } from '../../src/index.ts';

// The presets cover the pipelines at 16 bits only. Odd widths take other branches of the size formulas.
const others = [
  ...['sincos', 'rotate', 'rotate-raw', 'vector'].flatMap((preset) => [8, 13, 32].map((W) => [`cordic:${preset}`, W])),
  ...[12, 13, 17, 28].map((W) => ['cordic', W]),
];

test.each(others)('%s equals the model, on time, at W=%i', async (id, W) => {
  const bench = await CoreBench.open(findCore(id, { W }));
  expect(verifyStream(bench, take(stimulus(bench.core, W), 600))).toBe(600);
  CONFORMANCE_CHECKS['stated latency and rate'](bench, { seed: W, count: 100 });
});
