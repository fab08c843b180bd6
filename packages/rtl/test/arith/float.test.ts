import { findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';
import { expectAsJavaScript, verifyEveryCase } from './float-checks.ts';

test('a 6-bit format is right for every operand, operation and direction', async () => {
  expect(await verifyEveryCase(findCore('float', { E: 3, M: 2 }))).toBe(4 * (5 * 64 * 64 + 3 * 64));
});

for (const id of ['float:binary32', 'float:binary64']) {
  test.for(['add', 'sub', 'mul', 'div'])(`${id} agrees with JavaScript on %s`, (name) =>
    expectAsJavaScript(findCore(id), name, 500),
  );
}

test('the exponent of a product of two subnormals does not wrap, however long the fraction', async () => {
  const core = findCore('float', { E: 3, M: 18, OPS: 4 + 8 });
  expect(verifyStream(await CoreBench.open(core), [{ op: 2n, rounding: 0n, a: 1n, b: 1n }])).toBe(1);
});
