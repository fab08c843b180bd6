import { findCore } from '@shiftadd/golden';
import { testSetting } from '../arith/product-settings.ts';

const all = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, term) => [`C${term}`, value]));

for (const SIGNED of [0, 1]) {
  const extreme = (bits) => (SIGNED ? -(2 ** (bits - 1)) : 2 ** bits - 1);
  for (const id of ['sop', 'sop:mac-dsp']) {
    for (const parameters of [
      { N: 1, W: 3, WC: 2, K: 1 },
      { N: 2, W: 5, WC: 17, K: 0 },
      { N: 3, W: 32, K: 16 },
      { N: 64, W: 3, K: 2 },
    ]) {
      testSetting(findCore(id, { SIGNED, ...parameters }), { familyForms: parameters.N < 3 });
    }
  }
  for (const parameters of [
    { N: 1, W: 2, WC: 2, C0: 0 },
    { N: 2, W: 7, WC: 3, ...all(2, extreme(3)) },
    { N: 3, W: 5, TABLE: 1, BITS: 5, K: 0 },
    { N: 3, W: 9, TABLE: 2, BITS: 3 },
    { N: 16, W: 32, WC: 24, TABLE: 3, ...all(16, extreme(24)) },
    { N: 9, W: 4, TABLE: 8, BITS: 2, ...all(9, 127) },
    { N: 2, W: 32, BITS: 32 },
  ]) {
    testSetting(findCore('sop:da', { SIGNED, ...parameters }), { familyForms: parameters.N < 4 });
  }
}
