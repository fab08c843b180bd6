import { catalogue, everyPreset } from '@shiftadd/golden';
import { testFamilyForms, testInIcarus, weightOf } from '../tools/icarus.ts';

for (const core of catalogue.flatMap(everyPreset)) {
  const count = Math.max(3, Math.min(500, Math.floor(2_000_000 / weightOf(core))));
  testInIcarus(core, count);
  testFamilyForms(core, count);
}
