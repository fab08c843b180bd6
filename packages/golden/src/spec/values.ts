import { unknownName } from '../errors.ts';
import { type Core, findOperation, raisedFlags } from './core.ts';
import { exactValues, parseOperands } from './records.ts';
import type { Bits, Operation } from './spec.ts';

/** Operands by port name, in real units. Text is read exactly, and may be a raw pattern or an angle with its unit. */
export type Values = Readonly<Record<string, string | number | bigint>>;

/** One operation in real units. Each value is its exact decimal text, the operands' after rounding to their format. */
export interface Outcome {
  readonly in: Readonly<Record<string, string>>;
  readonly out: Readonly<Record<string, string>>;
  readonly flags: readonly string[];
}

export function operandsOfValues(core: Core, operation: Operation, values: Values): Bits {
  const names = operation.inputs.map(({ name }) => name);
  const texts = Object.entries(values).map(([name, value]) => {
    if (!names.includes(name)) throw unknownName('operand', name, names);
    return [name, Object.is(value, -0) ? '-0' : `${value}`];
  });
  return parseOperands(core, operation, Object.fromEntries(texts));
}

export function outcomeOf(core: Core, operation: Operation, operands: Bits, results: Bits): Outcome {
  return {
    in: exactValues(operation.inputs, operands),
    out: exactValues(operation.outputs, results),
    flags: raisedFlags(core, results),
  };
}

/** What the core gives, by its golden model alone. */
export function evaluate(core: Core, values: Values, operationName?: string): Outcome {
  const operation = findOperation(core, operationName);
  const operands = operandsOfValues(core, operation, values);
  return outcomeOf(core, operation, operands, core.model(operands));
}
