import { cycleRange, findCore, findOperation, parseOperands } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench } from '../../src/index.ts';

test.each([
  ['polar', { x: 1, y: 0 }, { x: '0xffff', y: 0 }],
  ['divide', { a: 1, b: 1 }, { a: '0xffff', b: '0xffff' }],
  ['sqrt', { x: 1 }, { x: 0.05 }],
])('%s takes its fewest cycles on a long vector and its most on a short one', async (name, long, short) => {
  const bench = await CoreBench.open(findCore('cordic'));
  const operation = findOperation(bench.core, name);
  const [quick, slow] = [long, short].map((values) => {
    const texts = Object.fromEntries(Object.entries(values).map(([port, value]) => [port, `${value}`]));
    const [{ takenAt, givenAt }] = [...bench.stream([parseOperands(bench.core, operation, texts)])];
    return givenAt - takenAt;
  });
  const { min, max } = cycleRange(operation.timing.latency);
  expect([quick, slow]).toEqual([min, max]);
});
