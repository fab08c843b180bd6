import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench } from '../../src/index.ts';

// The ends of the legal ranges, where slices shrink to nothing or a table has a single step.
test.concurrent.for([
  ['pow-expanded', { FW: 8, B: 16, M: 0, G: 0, DIGIT: 95 }],
  ['pow-expanded', { FW: 48, B: 56, M: 8, N: 40, G: 16, DIGIT: 7 }],
  ['root-power-binary', { N: 13, F: 18, FV: 45 }],
  ['root-power-binary', { POWER: 1, N: 26, F: 34 }],
  ['root-power-radix4', { N: 6 }],
  ['root-power-radix4', { N: 13, F: 34 }],
  ['highradix-log', { W: 12, B: 6, YI: 1 }],
  ['highradix-log', { W: 64, B: 3, YI: 16 }],
  ['highradix-pow', { EW: 5, FW: 10, B: 5, GAMMA: 2 }],
])('%s conforms with %o', async ([name, parameters]) => {
  const bench = await CoreBench.open(findCore(name, parameters));
  for (const [title, check] of Object.entries(CONFORMANCE_CHECKS)) {
    expect(() => check(bench, { seed: 2, count: 200 }), title).not.toThrow();
  }
});
