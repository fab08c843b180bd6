import { assess, exactValues, findOperation, parseOperands, raisedFlags, recordToHex } from '../src/index.ts';

/** Runs the model on values as a user would type them: `compute(core, { x: 3, y: 4 })`. */
export function compute(core, values, operationName) {
  const operation = findOperation(core, operationName);
  const texts = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
  const operands = parseOperands(core, operation, texts);
  const bits = core.model(operands);
  return {
    bits,
    exact: exactValues(operation.outputs, bits),
    flags: raisedFlags(core, bits),
    ...assess(core, operands, bits),
  };
}

/** The model's worst error over some operand records. Throws at the first that breaks the contract. */
export function worstError(core, records) {
  let worst = 0;
  for (const operands of records) {
    const { errorUlp = 0, violation } = assess(core, operands, core.model(operands));
    if (violation) throw new Error(`${core.label} at ${recordToHex(core.inputs, operands)}: ${violation}`);
    worst = Math.max(worst, errorUlp);
  }
  return worst;
}
