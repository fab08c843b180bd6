import * as registered from './cores/index.ts';
import { unknownName } from './errors.ts';
import { type Core, configure } from './spec/core.ts';
import type { CoreSpec, ParameterValues } from './spec/spec.ts';

/** Every core that ships with shiftadd, by family and name. */
export const catalogue: readonly CoreSpec[] = Object.values(registered).sort(
  (first, second) => first.family.localeCompare(second.family, 'en') || first.name.localeCompare(second.name, 'en'),
);

export function findSpec(name: string, specs = catalogue): CoreSpec {
  const found = specs.find((spec) => spec.name === name);
  if (found) return found;
  const known = specs.map((spec) => spec.name);
  throw unknownName('core', name, known);
}

/** Resolves `name` or `name:preset`, with parameters overridden. */
export function findCore(id: string, overrides: ParameterValues = {}, specs = catalogue): Core {
  const [name = '', ...preset] = id.split(':');
  return configure(findSpec(name, specs), preset.length > 0 ? preset.join(':') : undefined, overrides);
}
