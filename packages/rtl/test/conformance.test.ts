import { catalogue, everyPreset, worstCycles } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import { CONFORMANCE_CHECKS, CoreBench, gatherDesign, instance, readDesign, runYosys } from '../src/index.ts';

// Slow cores get fewer operands, so that each preset costs about the same.
const countFor = (core) => Math.max(300, Math.min(3000, Math.floor(300_000 / worstCycles(core))));

function elaborate(spec, parameters, commands = []) {
  const probe = `module probe;\n${instance(spec.module, 'core', parameters, {})}\nendmodule\n`;
  const design = gatherDesign('probe', { 'probe.v': probe });
  return runYosys([...readDesign(design), 'hierarchy -check -top probe', ...commands], design.files);
}

describe.concurrent.each(catalogue.map((spec) => [spec.name, spec]))('%s', (_, spec) => {
  test.for(everyPreset(spec).map((core) => [core.id, core]))('%s conforms', async ([, core]) => {
    const bench = await CoreBench.open(core);
    for (const [name, check] of Object.entries(CONFORMANCE_CHECKS)) {
      expect(() => check(bench, { seed: 1, count: countFor(core) }), name).not.toThrow();
    }
  });

  test('an illegal parameter stops elaboration with its name', async () => {
    for (const [name, { min, max }] of Object.entries(spec.parameters)) {
      for (const value of [min - 1, max + 1]) {
        await expect(elaborate(spec, { [name]: value }), `${name}=${value}`).rejects.toThrow(`${name} must be`);
      }
    }
  });
});
