import { expect, test } from 'vitest';
import { catalogue, everyPreset, stimulus, take } from '../../src/index.ts';
import { worstError } from '../helpers.ts';

test.each(catalogue.flatMap(everyPreset).map((core) => [core.id, core]))('%s keeps its contract', (_, core) => {
  expect(() => worstError(core, take(stimulus(core, 7), 20_000))).not.toThrow();
});
