import { totalWidth } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, coreDesign, verifyStream } from '../../src/index.ts';
import { testFamilyForms } from '../tools/icarus.ts';
import { lint } from '../tools/native.ts';
import { everyOperand } from './exhaust.ts';

const MOST_EXHAUSTED_BITS = 16;

/** Conformance and lint for a setting that is no preset, and every operand if there are few enough. */
export function testSetting(core, { familyForms = false } = {}) {
  test(`${core.label} conforms`, async () => {
    const bench = await CoreBench.open(core);
    for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed: 1, count: 300 });
    const bits = totalWidth(core.inputs);
    if (bits <= MOST_EXHAUSTED_BITS) expect(verifyStream(bench, everyOperand(core))).toBe(2 ** bits);
    expect(await lint(coreDesign(core))).toMatchObject({ log: '', exitCode: 0 });
  });
  if (familyForms) testFamilyForms({ ...core, id: core.label }, 60);
}
