import { findCore, stimulus, take, totalWidth } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, coreDesign, verifyStream } from '../../src/index.ts';
import { expectExactEverywhere } from '../arith/exhaust.ts';
import { testFamilyForms } from '../tools/icarus.ts';
import { lint } from '../tools/native.ts';

const MOST_EXHAUSTED_BITS = 18;
const SAMPLES = 10_000;

/** Lints each setting and runs it in each family's form, then on every operand, or on samples if it is too wide. */
export function testExactSettings(cores) {
  for (const core of cores) {
    test(`${core.label} is exact and passes Verilator lint`, async () => {
      expect(await lint(coreDesign(core))).toMatchObject({ log: '', exitCode: 0 });
      if (totalWidth(core.inputs) <= MOST_EXHAUSTED_BITS) return expectExactEverywhere(core);
      expect(verifyStream(await CoreBench.open(core), take(stimulus(core, 1), SAMPLES))).toBe(SAMPLES);
    });
    testFamilyForms(core, 30);
  }
}

/** Each row is a preset, parameters that conflict, and part of the name that must stop the Verilog. */
export function testConflicts(rows) {
  test.each(rows)('the Verilog of %s stops at %o', async (id, parameters, name) => {
    const core = findCore(id);
    expect((await lint(coreDesign({ ...core, parameters: { ...core.parameters, ...parameters } }))).log).toContain(
      name,
    );
  });
}
