import { findOperation, operandsFor, totalWidth, unpackRecord } from '../../src/index.ts';
import { square } from './vectors.ts';

/** Every record that an operation can be given. */
export function* everyOperand(core, name) {
  const operation = findOperation(core, name);
  const wires = operation.inputs.map((port) => ({ name: port.wire ?? port.name, width: port.format.width }));
  for (let word = 0; word < 2 ** totalWidth(wires); word++) {
    yield operandsFor(core, operation, unpackRecord(wires, BigInt(word)));
  }
}

/** An operation's records with x and y within `reach` ulp of zero. */
export function* smallPairs(core, name, reach) {
  const operation = findOperation(core, name);
  for (const values of square(core, reach)) yield operandsFor(core, operation, values);
}
