import { hex } from '../math/bits.ts';
import { type Core, operationOf, portBits } from '../spec/core.ts';
import type { Bits, Bound, Expectation, Operation } from '../spec/spec.ts';

export interface Assessment {
  /** The largest error of the record, without its sign. Undefined where the contract covers no output. */
  readonly errorUlp: number | undefined;
  /** How the record breaks the contract, if it does. */
  readonly violation: string | undefined;
}

function flagViolation(core: Core, expectation: Expectation, results: Bits): string | undefined {
  for (const flag in core.flags) {
    const required = expectation.flags?.includes(flag) ?? false;
    if (required === (results[flag] === 1n) || expectation.optionalFlags?.includes(flag)) continue;
    return required ? `the ${flag} flag is missing` : `the ${flag} flag is raised without cause`;
  }
  return undefined;
}

function boundViolation(name: string, error: number, bound: Bound | undefined): string | undefined {
  if (!bound) throw new Error(`The spec gives no bound for ${name}.`);
  // Written so that NaN fails.
  if (error < bound.limit || (bound.inclusive && error === bound.limit)) return undefined;
  return `${name} is off by ${error.toPrecision(4)} ulp; the bound is ${bound.inclusive ? 'at most' : 'below'} ${bound.limit}`;
}

/** The size of each error that the reference reports or implies, by the name of its bound. */
export function errorsOf(operation: Operation, expectation: Expectation, results: Bits): Record<string, number> {
  const errors: Record<string, number> = {};
  for (const port of operation.outputs) {
    const reference = expectation.values?.[port.name];
    if (reference !== undefined) errors[port.name] = Math.abs(port.format.errorUlp(portBits(port, results), reference));
  }
  for (const name in expectation.errors) errors[name] = Math.abs(expectation.errors[name] as number);
  return errors;
}

/** Holds a result against the reference and the error contract. */
export function assess(core: Core, operands: Bits, results: Bits): Assessment {
  const operation = operationOf(core, operands);
  if (!operation) {
    const isFlagged = Object.keys(core.flags).some((flag) => results[flag]);
    return { errorUlp: undefined, violation: isFlagged ? undefined : 'an unknown operation raised no flag' };
  }
  const expectation = operation.reference(operands, results);
  let violation = flagViolation(core, expectation, results);
  let errorUlp: number | undefined;

  const errors = errorsOf(operation, expectation, results);
  for (const name in errors) {
    const error = errors[name] as number;
    violation ??= boundViolation(name, error, expectation.bounds?.[name] ?? operation.bounds[name]);
    errorUlp = Math.max(errorUlp ?? 0, Number.isNaN(error) ? Number.POSITIVE_INFINITY : error);
  }
  for (const port of expectation.patterns ? operation.outputs : []) {
    const pattern = expectation.patterns?.[port.name];
    if (pattern === undefined) continue;
    if (pattern === portBits(port, results)) errorUlp ??= 0;
    else violation ??= `${port.name} must be ${hex(pattern, port.format.width)}`;
  }
  return { errorUlp, violation };
}
