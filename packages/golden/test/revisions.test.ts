import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { catalogue, everyPreset, packRecord, unpackRecord } from '../src/index.ts';

// Operands come from a hash, so that a change to the samplers cannot move a fingerprint.
function fingerprint(core) {
  const results = createHash('sha256');
  for (let index = 0; index < 200; index++) {
    const noise = createHash('shake256', { outputLength: 512 }).update(`${index}`).digest('hex');
    results.update(`${packRecord(core.outputs, core.model(unpackRecord(core.inputs, BigInt(`0x${noise}`))))},`);
  }
  return results.digest('hex').slice(0, 16);
}

// A flashed board is checked against today's model if its revision matches. So a line that changes in one of these
// files, other than by a new preset, needs a new revision in the spec.
test.each(catalogue.map((spec) => [spec.name, spec]))('%s gives the results of its revision', async (name, spec) => {
  const lines = everyPreset(spec).map((core) => `${core.id} ${fingerprint(core)}\n`);
  await expect(lines.join('')).toMatchFileSnapshot(`revisions/${name}.${spec.revision}.txt`);
});
