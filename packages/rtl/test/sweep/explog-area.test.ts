import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { coreDesign, FAMILY_DEFINES, loadBoard, synthesize } from '../../src/index.ts';

async function area(id) {
  const [core, board] = [findCore(id), loadBoard('ulx3s-25f')];
  return (await synthesize(coreDesign(core, {}, [FAMILY_DEFINES.ecp5]), board, core.synthesis)).estimate;
}

test('at equal accuracy the radix-4 root is smaller than the binary one', async () => {
  const [radix4, binary] = [await area('root-power-radix4'), await area('root-power-binary:fine')];
  expect(radix4.luts).toBeLessThan(binary.luts);
  expect(radix4.ffs).toBeLessThan(0.7 * binary.ffs);
});

test('the logarithm pays for fewer cycles with larger tables', async () => {
  const brams = [];
  for (const preset of ['r8', 'default', 'r256']) brams.push((await area(`highradix-log:${preset}`)).brams);
  expect(brams[0]).toBeLessThan(brams[1]);
  expect(brams[1]).toBeLessThan(brams[2]);
});
