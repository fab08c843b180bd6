import { errorsOf, operandsFor } from '../../src/index.ts';

/** The operands `<prefix><row><column>` of a matrix. */
export const named = (prefix, rows) =>
  Object.fromEntries(rows.flatMap((row, i) => row.map((entry, j) => [`${prefix}${i}${j}`, entry])));

/** The model's errors by the name of their bound, a list of `count` for each. Throws if a flag is raised. */
export function errorLists(core, count, draw) {
  const [operation] = core.operations;
  const lists = {};
  for (let index = 0; index < count; index++) {
    const operands = operandsFor(core, operation, draw());
    const results = core.model(operands);
    if (Object.keys(core.flags).some((flag) => results[flag])) throw new Error(`${core.label} raised a flag`);
    for (const [name, error] of Object.entries(errorsOf(operation, operation.reference(operands, results), results))) {
      lists[name] ??= [];
      lists[name].push(error);
    }
  }
  return lists;
}

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const largest = (values) => values.reduce((most, value) => Math.max(most, value));
