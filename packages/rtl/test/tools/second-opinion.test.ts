import { catalogue, everyPreset } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { coreDesign } from '../../src/index.ts';
import { testFamilyForms, testInIcarus, weightOf } from './icarus.ts';
import { lint } from './native.ts';

// Icarus takes minutes over the largest presets, and over ECP5 carry cells by the thousand. Those are in the sweep.
const LIGHT = 10_000;
const LIGHT_IN_CELLS = 3000;

for (const core of catalogue.flatMap(everyPreset)) {
  test.concurrent(`${core.id} passes Verilator lint`, async () => {
    expect(await lint(coreDesign(core))).toMatchObject({ log: '', exitCode: 0 });
  });
  const count = Math.max(3, Math.min(100, Math.floor(200_000 / weightOf(core))));
  if (core.id === core.spec.name || weightOf(core) < LIGHT) testInIcarus(core, count);
  if (weightOf(core) < LIGHT_IN_CELLS) testFamilyForms(core, Math.ceil(count / 2));
}
