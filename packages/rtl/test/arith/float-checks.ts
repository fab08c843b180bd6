import { findOperation, operandsFor, Random, sampleOperands } from '@shiftadd/golden';
import { expect } from 'vitest';
import { CoreBench, verifyStream } from '../../src/index.ts';

function* everyCase(core, operations) {
  const count = 1n << BigInt(core.parameters.E + core.parameters.M + 1);
  for (const operation of operations) {
    const wires = operation.inputs.map(({ name, wire }) => wire ?? name);
    for (let rounding = wires.includes('rounding') ? 3n : 0n; rounding >= 0n; rounding--)
      for (let b = wires.includes('b') ? count - 1n : 0n; b >= 0n; b--)
        for (let a = 0n; a < count; a++) yield operandsFor(core, operation, { a, b, rounding });
  }
}

/** Holds the Verilog against exact rational arithmetic: every operation, operand and direction. Returns the count. */
export async function verifyEveryCase(core, operations = core.operations) {
  return verifyStream(await CoreBench.open(core), everyCase(core, operations));
}

// A double holds more than twice the digits of a single, so rounding twice does no harm to these four.
const NATIVE = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };

function nativeResult(width, name, { a, b }) {
  const view = new DataView(new ArrayBuffer(8));
  const [read, write] = width === 32 ? ['getFloat32', 'setFloat32'] : ['getFloat64', 'setFloat64'];
  const numberOf = (bits) => {
    view.setBigUint64(0, bits << BigInt(64 - width));
    return view[read](0);
  };
  const result = NATIVE[name](numberOf(a), numberOf(b));
  if (Number.isNaN(result)) return width === 32 ? 0x7fc00000n : 0x7ff8000000000000n;
  view[write](0, result);
  return view.getBigUint64(0) >> BigInt(64 - width);
}

/** Holds the Verilog, rounding to nearest, against JavaScript's own arithmetic on edge-weighted operands. */
export async function expectAsJavaScript(core, name, count) {
  const [operation, random] = [findOperation(core, name), new Random(7)];
  function* records() {
    for (let index = 0; index < count; index++) yield { ...sampleOperands(core, operation, random), rounding: 0n };
  }
  let agreed = 0;
  for (const { operands, results } of (await CoreBench.open(core)).stream(records())) {
    const expected = nativeResult(core.outputs[0].width, name, operands);
    if (results.result === expected) agreed++;
    else expect({ ...operands, result: results.result }).toEqual({ ...operands, result: expected });
  }
  expect(agreed).toBe(count);
}
