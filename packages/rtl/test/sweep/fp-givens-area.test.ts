import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { loadBoard, routeCoreAlone } from '../../src/index.ts';

// The paper's comparison at its smallest size: equal stages, and one bit more for the IEEE-like format.
test('at half precision the HUB rotator is smaller and faster than the IEEE-like one', async () => {
  const routed = (parameters) =>
    routeCoreAlone(findCore('fp-givens:half', { QR: 0, ...parameters }), loadBoard('ulx3s-25f'), { seeds: [1] });
  const [hub, ieee] = await Promise.all([routed({}), routed({ HUB: 0, N: 14 })]);
  expect(hub.luts / ieee.luts).toBeLessThan(0.95);
  expect(hub.fmaxMHz).toBeGreaterThan(ieee.fmaxMHz);
});
