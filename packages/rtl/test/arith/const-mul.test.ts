import { findCore, stimulus, take } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';
import { expectExactEverywhere } from './exhaust.ts';

/** The core as a user of the bare Verilog gets it, who sets only these parameters. */
const withOnly = (core, parameters) => ({ ...core, parameters });

test.each([
  ['const-mul', { CONSTANT: 683 }],
  ['const-mul', { CONSTANT: -90, SIGNED: 0 }],
  ['const-mul:binary', { CONSTANT: -93 }],
  ['const-mul:csd', { CONSTANT: 342, SIGNED: 0, FRACTION: 9, ROUND: 1 }],
  ['const-mul:optimal-csd', { CONSTANT: 91 }],
  ['const-mul:fraction', {}],
])('%s with %o is exact on every 8-bit operand', (id, parameters) =>
  expectExactEverywhere(findCore(id, { W: 8, ...parameters })),
);

test('the Verilog is exact when only the constant is set', async () => {
  const core = findCore('const-mul:csd', { CONSTANT: -23170 });
  const bench = await CoreBench.open(withOnly(core, { CONSTANT: -23170 }));
  expect(verifyStream(bench, take(stimulus(core, 1), 200))).toBe(200);
});

test.each([
  [{ VIA1: 11 }, 'VIA1 must be one adder'],
  [{ VIA1: 5 }, 'CONSTANT must be one adder'],
  [{ MINUS: 2 }, 'MINUS must be the negative digits'],
])('the Verilog refuses %o', (parameters, message) =>
  expect(CoreBench.open(withOnly(findCore('const-mul'), parameters))).rejects.toThrow(message),
);
