import { findCore } from '@shiftadd/golden';
import { testExactSettings } from './exact-settings.ts';

testExactSettings(
  [0, 1].flatMap((VARIANT) =>
    [{ W: 2, CONVERT: 1 }, { W: 4 }, { W: 128 }, { W: 127, CONVERT: 1 }].map((more) =>
      findCore('sd-adder', { VARIANT, ...more }),
    ),
  ),
);
