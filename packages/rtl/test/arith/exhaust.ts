import { totalWidth, unpackRecord } from '@shiftadd/golden';
import { expect } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';

/** Every bit pattern on the core's input wires, in its domain or not. */
export function* everyOperand(core) {
  const count = 1n << BigInt(totalWidth(core.inputs));
  for (let bits = 0n; bits < count; bits++) yield unpackRecord(core.inputs, bits);
}

/** Holds the Verilog against the model and the reference on every bit pattern. */
export async function expectExactEverywhere(core) {
  expect(verifyStream(await CoreBench.open(core), everyOperand(core))).toBe(2 ** totalWidth(core.inputs));
}
