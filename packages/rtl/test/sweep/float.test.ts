import { findCore, findOperation, randomOperands, take } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, coreDesign, verifyStream } from '../../src/index.ts';
import { expectAsJavaScript, verifyEveryCase } from '../arith/float-checks.ts';
import { testFamilyForms } from '../tools/icarus.ts';
import { lint } from '../tools/native.ts';

const MILLION = 1_000_000;

for (const id of ['float:binary32', 'float:binary64', 'float:add32', 'float:mul32', 'float:div32']) {
  const core = findCore(id);
  for (const { name } of core.operations.filter(({ inputs }) => inputs[1]?.name === 'b')) {
    test(`${id} agrees with JavaScript on a million cases of ${name}`, () => expectAsJavaScript(core, name, MILLION));
  }
}

for (const id of ['float:binary32', 'float:binary64']) {
  const core = findCore(id);
  test.for(core.operations.map(({ name }) => name))(`${id} rounds %s exactly in all four directions`, async (name) => {
    const records = take(randomOperands(core, 2, findOperation(core, name)), 100_000);
    expect(verifyStream(await CoreBench.open(core), records)).toBe(100_000);
  });
}

test.for([
  { E: 4, M: 3 },
  { E: 3, M: 4, F: 0, TINY_AFTER: 0, DSP: 0, UNROLLED: 1 },
  { E: 4, M: 2, F: 6, SUBNORMALS: 0 },
  { E: 3, M: 5, OPS: 4 + 32, ROUNDING: 2 },
])('%o is right for every operand', async (parameters) => {
  expect(await verifyEveryCase(findCore('float', parameters))).toBeGreaterThan(300_000);
});

const twelveBits = findCore('float');
test.for(twelveBits.operations)('the 12-bit default is right for every operand of $name', async (operation) => {
  expect(await verifyEveryCase(twelveBits, [operation])).toBe(4 * 4096 ** (operation.inputs.length - 1));
});

const settings = [
  ...[1, 2, 4, 8, 16, 32, 64, 128, 4 + 16, 1 + 64, 2 + 128].map((OPS) => ({ OPS })),
  ...[16, 32, 64, 128, 255].map((OPS) => ({ OPS, E: 5, M: 9, SUBNORMALS: 0, DSP: 0 })),
  { E: 3, M: 52, F: 55 },
  { E: 11, M: 2, F: 0, UNROLLED: 1 },
  { E: 8, M: 7, ROUNDING: 3, DSP: 0 },
  { E: 4, M: 8, OPS: 16 },
  { E: 7, M: 12, UNROLLED: 1, OPS: 16 },
  { E: 6, M: 15, UNROLLED: 1, DSP: 0 },
  { E: 7, M: 18 },
  { E: 9, M: 28, F: 0 },
  { E: 3, M: 36, OPS: 15 },
];

test.for(settings)('%o conforms, and passes Verilator lint', async (parameters) => {
  const core = findCore('float', parameters);
  const bench = await CoreBench.open(core);
  for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed: 3, count: 8000 });
  expect(await lint(coreDesign(core))).toMatchObject({ log: '', exitCode: 0 });
});

for (const id of ['float:binary32', 'float:div32']) testFamilyForms(findCore(id), 300);
