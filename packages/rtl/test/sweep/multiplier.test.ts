import { findCore } from '@shiftadd/golden';
import { testSetting } from '../arith/product-settings.ts';

const LAST_RECTANGULAR = 4;
const FIRST_WITH_TABLES = 11;

for (const SIGNED of [0, 1]) {
  for (let VARIANT = 0; VARIANT <= 14; VARIANT++) {
    const setting = (parameters) => findCore('multiplier', { VARIANT, SIGNED, ...parameters });
    testSetting(setting({ W: SIGNED ? 4 : 7 }), { familyForms: true });
    testSetting(setting({ W: 8 }));
    testSetting(setting({ W: VARIANT >= FIRST_WITH_TABLES ? 9 + SIGNED : SIGNED ? 64 : 33 }));
    if (VARIANT > LAST_RECTANGULAR) continue;
    testSetting(setting({ W: 4, WB: 9 }), { familyForms: true });
    testSetting(setting({ W: 37, WB: 6 }), { familyForms: true });
  }
  for (const id of ['multiplier:wallace', 'multiplier:booth-wallace']) {
    testSetting(findCore(id, { W: 4 + SIGNED, SIGNED, LEVEL_REGS: 1 }));
  }
}
for (const COMPLEX of [1, 2]) {
  for (const VARIANT of [0, 1]) for (const W of [4, 19]) testSetting(findCore('multiplier', { VARIANT, W, COMPLEX }));
}
