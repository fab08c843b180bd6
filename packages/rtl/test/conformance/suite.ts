import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue, everyPreset, worstCycles } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import {
  CONFORMANCE_CHECKS,
  CoreBench,
  cached,
  gatherDesign,
  instance,
  readDesign,
  runYosys,
  yosys,
} from '../../src/index.ts';

// Slow cores get fewer operands, so that each preset costs about the same.
const countFor = (core) => Math.max(300, Math.min(3000, Math.floor(300_000 / worstCycles(core))));

/** What Yosys has against these parameters. */
async function objection(spec, parameters) {
  const probe = `module probe;\n${instance(spec.module, 'core', parameters, {})}\nendmodule\n`;
  const design = gatherDesign('probe', { 'probe.v': probe });
  const script = [...readDesign(design), 'hierarchy -check -top probe'];
  const folder = await cached('objections', [design.files, script, yosys.version], async () => {
    const message = await runYosys(script, design.files).then(
      () => 'none',
      (error) => error.message,
    );
    // Anything else could be a passing fault of the tool, and is not kept.
    expect(message).toContain('must be');
    return { message };
  });
  return readFileSync(join(folder, 'message'), 'utf8');
}

function testCore(_, spec) {
  test.for(everyPreset(spec).map((core) => [core.id, core]))('%s conforms', async ([, core]) => {
    const bench = await CoreBench.open(core);
    for (const [name, check] of Object.entries(CONFORMANCE_CHECKS)) {
      expect(() => check(bench, { seed: 1, count: countFor(core) }), name).not.toThrow();
    }
  });

  test('an illegal parameter stops elaboration with its name', async () => {
    for (const [name, { min, max }] of Object.entries(spec.parameters)) {
      for (const value of [min - 1, max + 1]) {
        expect(await objection(spec, { [name]: value }), `${name}=${value}`).toContain(`${name} must be`);
      }
    }
  });
}

/** Every other core of the catalogue. A file runs on one worker, so two files take half the time. */
export function testEveryOtherCore(first) {
  const specs = catalogue.filter((_, index) => index % 2 === first);
  describe.concurrent.each(specs.map((spec) => [spec.name, spec]))('%s', testCore);
}
