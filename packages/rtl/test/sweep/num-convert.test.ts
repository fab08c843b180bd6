import { findCore } from '@shiftadd/golden';
import { testExactSettings } from './exact-settings.ts';

testExactSettings([
  ...[{ W: 5, ROUND: 0 }, { W: 8, SATURATE: 0 }, { W: 33 }, { W: 64 }].map((more) => findCore('num-convert', more)),
  ...[1, 2, 3, 4, 5].map((VARIANT) => findCore('num-convert', { VARIANT, W: 7 })),
  ...[
    { W: 7, OUT_W: 2 },
    { W: 6, OUT_W: 13, ROUND: 0, SATURATE: 0 },
    { W: 4, F: 0, OUT_W: 64, OUT_F: 64 },
    { W: 4, F: 0, OUT_W: 2, OUT_F: 64 },
    { W: 4, F: 64, OUT_W: 4, OUT_F: 0 },
    { W: 64, F: 64, OUT_W: 2, OUT_F: 0 },
  ].map((more) => findCore('num-convert:resize', more)),
]);
