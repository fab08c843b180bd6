import { findCore, Random } from '@shiftadd/golden';
import { testSetting } from '../arith/product-settings.ts';
import { testInIcarus } from '../tools/icarus.ts';

const LARGEST = 2 ** 24 - 1;

for (const parameters of [
  {},
  { CONSTANT: 1 },
  { CONSTANT: -1, W: 2 },
  { CONSTANT: 64, SIGNED: 0, FRACTION: 32, ROUND: 1 },
  { CONSTANT: -64, SIGNED: 0, FRACTION: 7, ROUND: 2 },
  { CONSTANT: -85, W: 2 },
  { CONSTANT: 14709, W: 9 },
  { CONSTANT: LARGEST, W: 32, VARIANT: 1 },
  { CONSTANT: -LARGEST, W: 32, SIGNED: 0, FRACTION: 32, ROUND: 1 },
  { CONSTANT: 0xaaaaab, W: 32, VARIANT: 2 },
  { CONSTANT: 13176795, W: 32, FRACTION: 22, ROUND: 2 },
  { CONSTANT: 1, MINUS: 0b111111, VARIANT: 2, W: 4 },
  { W: 3, VIA1: -255, VIA2: 257, VIA3: -1, VIA4: 5, VIA5: -3, VIA6: 3 },
]) {
  testSetting(findCore('const-mul', parameters));
}

const random = new Random(1);
for (let count = 0; count < 60; count++) {
  const bits = random.between(3, 18);
  testSetting(
    findCore('const-mul', {
      W: random.between(2, 11),
      SIGNED: random.between(0, 1),
      CONSTANT: random.pick([1, -1]) * random.between(1, 2 ** bits),
      FRACTION: random.pick([0, random.between(1, bits + 2)]),
      ROUND: random.between(0, 2),
      VARIANT: random.pick([0, 0, 0, 1, 2, 3]),
    }),
  );
}

// Each tool works out the graph's shifts for itself. Icarus is given a preset's parameters, so these pose as one.
for (const CONSTANT of [-85, 14709, -13176795]) {
  const core = findCore('const-mul', { CONSTANT });
  const presets = { [CONSTANT]: { parameters: core.parameters } };
  testInIcarus({ ...core, id: `const-mul:${CONSTANT}`, spec: { ...core.spec, presets } }, 100);
}
