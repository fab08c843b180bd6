import { findCore, totalWidth } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { loadBoard, routeCoreAlone } from '../../src/index.ts';

test('varprec leaves room for the harness on the iCEBreaker', async () => {
  const [core, board] = [findCore('varprec'), loadBoard('icebreaker')];
  const [operandBits, resultBits] = [totalWidth(core.inputs), totalWidth(core.outputs)];
  // The core alone is routed with a register on each port bit, which this counts a second time.
  const { luts, brams, fmaxMHz } = await routeCoreAlone(core, board, { seeds: [1] });
  expect(luts + 900 + 2 * operandBits + resultBits).toBeLessThanOrEqual(board.capacity.luts);
  expect(brams + 2 + Math.ceil(operandBits / 16)).toBeLessThanOrEqual(board.capacity.brams);
  expect(fmaxMHz).toBeGreaterThan(12.5);
});
