import { findCore } from '@shiftadd/golden';
import { testSetting } from '../arith/product-settings.ts';

for (const [W, ALPHA, BETA] of [
  [8, 256, 64],
  [4, 128, 1],
  [7, 128, 256],
  [7, 171, 255],
  [9, 255, 171],
  [32, 256, 256],
  [32, 246, 102],
]) {
  testSetting(findCore('magnitude-estimate', { W, ALPHA, BETA }), { familyForms: true });
}
