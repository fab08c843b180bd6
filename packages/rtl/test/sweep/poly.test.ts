import { findCore, operandsFor } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, coreDesign, verifyStream } from '../../src/index.ts';
import { lint } from '../tools/native.ts';

/** Every x of every function's interval, and one beyond each end. */
function* everyArgument(core) {
  for (const operation of core.operations) {
    const ends = operation.corners.map(({ x }) => Number(x));
    for (let x = Math.min(...ends); x <= Math.max(...ends); x++) yield operandsFor(core, operation, { x: BigInt(x) });
  }
}

const pipelines = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((FUNCTION) =>
  [0, 1].flatMap((CLENSHAW) => [0, 1].map((DSP) => ({ FUNCTION, CLENSHAW, PIPELINE: 1, DSP }))),
);

// The partial sums are cut to bounds that the model does not share, so this also shows that none overflows.
test.each([
  {},
  { CLENSHAW: 1 },
  { TEXTBOOK: 1 },
  { FUNCTION: 7 },
  { FUNCTION: 8, CLENSHAW: 1, TEXTBOOK: 2 },
  { FUNCTION: 5, PIPELINE: 1, TEXTBOOK: 1 },
  { FUNCTION: 3, PIPELINE: 1, TEXTBOOK: 2 },
  { FUNCTION: 2, PIPELINE: 1, TEXTBOOK: 1, DSP: 0 },
  { FUNCTION: 1, PIPELINE: 1, TEXTBOOK: 2, DSP: 0 },
  { FUNCTION: 8, CLENSHAW: 1, PIPELINE: 1, TEXTBOOK: 2, DSP: 0 },
  ...pipelines,
])('the Verilog keeps its contract on every argument with %o', async (overrides) => {
  const bench = await CoreBench.open(findCore('poly', overrides));
  for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed: 2, count: 300 });
  expect(verifyStream(bench, everyArgument(bench.core))).toBeGreaterThan(128);
  expect(await lint(coreDesign(bench.core))).toMatchObject({ log: '', exitCode: 0 });
});
