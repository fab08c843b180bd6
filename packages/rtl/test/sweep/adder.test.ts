import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { loadBoard, routeCoreAlone } from '../../src/index.ts';
import { testExactSettings } from './exact-settings.ts';

testExactSettings([
  ...[0, 1, 2, 3, 4].map((VARIANT) => findCore('adder', { VARIANT, W: 2, SATURATE: 1, SIGNED: VARIANT % 2 })),
  ...[0, 2, 3, 4].map((VARIANT) => findCore('adder', { VARIANT, W: 128, BLOCK: 16, SEGMENT: 64 })),
  ...[0, 1, 2, 3, 4].map((VARIANT) => findCore('adder', { VARIANT, W: 7, BLOCK: 3, SEGMENT: 3, SATURATE: 1 })),
  findCore('adder:lookahead', { W: 64 }),
  findCore('adder:bcla', { W: 127, BLOCK: 2 }),
  findCore('adder:pipelined', { W: 61, SEGMENT: 16 }),
  findCore('adder:pipelined', { W: 127, SEGMENT: 2, SIGNED: 0 }),
]);

// A ripple adder in LUTs is smaller than any of these, and runs at under 50 MHz.
test.each(['ice40-hx8k', 'ulx3s-25f'])('synthesis for %s keeps the lookahead adders apart', async (name) => {
  const routed = (preset) => routeCoreAlone(findCore(`adder:${preset}`), loadBoard(name), { seeds: [1] });
  const [full, rcla, bcla] = [await routed('lookahead'), await routed('rcla'), await routed('bcla')];
  expect(full.luts).toBeGreaterThan(2 * bcla.luts);
  expect(bcla.luts).toBeGreaterThan(rcla.luts);
  expect(Math.min(full.fmaxMHz, bcla.fmaxMHz)).toBeGreaterThan(85);
  expect(rcla.fmaxMHz).toBeGreaterThan(52);
});
