import { findCore } from '@shiftadd/golden';
import { testConflicts, testExactSettings } from './exact-settings.ts';

const MODULI = {
  default: [2, 3, 64, 65, 1_000_000_007, 2 ** 30],
  pipelined: [2, 251, 2 ** 29 + 1],
  rom: [2, 5, 251, 1024],
  mersenne: [3, 255, 2 ** 30 - 1],
  fermat: [3, 257, 2 ** 29 + 1],
};

testExactSettings(
  Object.entries(MODULI).flatMap(([preset, moduli]) => moduli.map((M) => findCore(`mod-adder:${preset}`, { M }))),
);

testConflicts([
  ['mod-adder:rom', { M: 1025 }, 'at_most_1024'],
  ['mod-adder:mersenne', { M: 251 }, 'one_below'],
  ['mod-adder:fermat', { M: 255 }, 'one_above'],
]);
