import { findCore, findOperation, operandsFor, Random, signed } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench } from '../../src/index.ts';

const FULL_LENGTH_CYCLES = 1720;

test.each(['rotate128', 'vector128'])('%s takes at most 70%% of the cycles of full steps, on average', async (name) => {
  const core = findCore('varprec');
  const random = new Random(1);
  const withinOne = () => signed(random.bits(127), 127);
  const records = Array.from({ length: 200 }, () =>
    operandsFor(core, findOperation(core, name), { x: random.bits(126), y: withinOne(), z: withinOne() / 3n }),
  );
  const transfers = [...(await CoreBench.open(core)).stream(records)];
  for (const { operands, results } of transfers) expect(results).toEqual(core.model(operands));
  const mean = transfers.reduce((sum, { takenAt, givenAt }) => sum + givenAt - takenAt, 0) / transfers.length;
  expect(mean).toBeLessThanOrEqual(0.7 * FULL_LENGTH_CYCLES);
});
