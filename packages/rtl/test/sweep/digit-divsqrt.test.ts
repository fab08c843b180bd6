import { everyPreset, findCore } from '@shiftadd/golden';
import { test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench } from '../../src/index.ts';
import { expectExactEverywhere } from '../arith/exhaust.ts';
import { testFamilyForms } from '../tools/icarus.ts';

const variants = everyPreset(findCore('digit-divsqrt').spec).slice(1);
const signedIfAble = ({ parameters }) => (parameters.OPS === 2 ? 0 : 1);

async function conform(core) {
  const bench = await CoreBench.open(core);
  for (const check of Object.values(CONFORMANCE_CHECKS)) check(bench, { seed: 2, count: 300 });
}

for (const variant of variants) {
  const { id } = variant;
  test.each([2, 7])(`${id} is exact on every operand at W=%i`, (W) =>
    expectExactEverywhere(findCore(id, { W, SIGNED: W === 7 ? signedIfAble(variant) : 0 })),
  );
  test(`${id} conforms at the largest width`, () =>
    conform(findCore(id, { W: 64, SIGNED: signedIfAble(variant), SPACING: variant.parameters.ARRAY ? 5 : 1 })));
  testFamilyForms(findCore(id, { W: 5, SIGNED: signedIfAble(variant) }), 100);
}

for (const METHOD of [0, 1, 2]) {
  test(`both operations are exact on all signs with METHOD=${METHOD}`, () =>
    expectExactEverywhere(findCore('digit-divsqrt', { W: 3, METHOD, SIGNED: 1 })));
  test(`both operations conform at an odd width with METHOD=${METHOD}`, () =>
    conform(findCore('digit-divsqrt', { W: 33, METHOD })));
}

test.each(['array-div', 'nonrestoring-array-sqrt'])('%s conforms with a single register', (preset) =>
  conform(findCore(`digit-divsqrt:${preset}`, { W: 9, SPACING: 65 })),
);
