import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch, shiftadd } from '../helpers.ts';

const fresh = join(scratch(), 'my cores');
beforeAll(async () => expect((await shiftadd(['init', fresh, '--from', 'git+file:///somewhere'])).code).toBe(0));

function project() {
  const cwd = join(scratch(), 'my cores');
  cpSync(fresh, cwd, { recursive: true });
  const edit = (file, from, to) => {
    const path = join(cwd, 'cores/example', file);
    expect(readFileSync(path, 'utf8')).toContain(from);
    writeFileSync(path, readFileSync(path, 'utf8').replace(from, to));
  };
  return { cwd, edit };
}

describe.concurrent("a user's project", () => {
  test('gets a new core that every command knows, from any folder in it', async () => {
    const { cwd } = project();
    expect((await shiftadd('new table', { cwd })).code).toBe(0);
    const { stdout } = await shiftadd('run table:w8 100 100 --json', { cwd: join(cwd, 'cores') });
    expect(JSON.parse(stdout)).toMatchObject({ out: { sum: '127' }, flags: ['overflow'] });
    expect((await shiftadd('export table --out ip', { cwd })).code).toBe(0);
    expect(readdirSync(join(cwd, 'ip'))).toContain('shiftadd_table.core');
    for (const taken of ['table', 'atan2', '../up']) expect((await shiftadd(`new ${taken}`, { cwd })).code).toBe(2);
  });

  test.for([
    ['example_core.v', 'wire advance;', 'wire advance', 3, /cores\/example\/example_core.v:\d+: syntax error/],
    ['example_core.v', '.in_valid(in_valid)', ".in_valid(1'b0)", 3, /example gave no result for a=0x/],
    ['example_core.v', 'out_sum,', 'out_total, output reg [W-1:0] out_other,', 3, /example_core.v has no port out_sum/],
    ['example_core.v', '[W-1:0] in_b', '[W:0] in_b', 3, /in_b has 17 bits in the Verilog, but 16 in the spec/],
    ['spec.ts', 'revision: 1,', 'revision: 1', 2, /cores\/example\/spec.ts:\d+/],
    ['spec.ts', "module: 'example_core'", "module: 'a; shell'", 2, /module: use a Verilog identifier/],
    ['spec.ts', 'inputs: { a: W,', "inputs: { 'a)': W,", 2, /"a\)" cannot name a wire/],
    ['model.ts', 'signed(a, W) +', '(1 as never as bigint) +', 2, /cores\/example\/model.ts:5: Cannot mix BigInt/],
  ])('is told of a fault in %s: %s', async ([file, from, to, code, message]) => {
    const { cwd, edit } = project();
    edit(file, from, to);
    expect(await shiftadd('hil example --count 10', { cwd })).toMatchObject({
      code,
      stderr: expect.stringMatching(message),
    });
  });

  test('is never made over existing files', async () => {
    const cwd = scratch();
    writeFileSync(join(cwd, 'notes'), '');
    expect((await shiftadd('init .', { cwd })).code).toBe(2);
    expect((await shiftadd('new mine', { cwd })).stderr).toContain('shiftadd init');
    expect(readdirSync(cwd)).toEqual(['notes']);
  });

  test('in a checkout, a new core goes into the catalogue', async () => {
    const cwd = scratch();
    mkdirSync(join(cwd, 'packages/golden/src/cores'), { recursive: true });
    writeFileSync(join(cwd, 'packages/golden/src/cores/index.ts'), '');
    expect((await shiftadd('new my-sum --family demo', { cwd })).code).toBe(0);
    expect(readFileSync(join(cwd, 'packages/golden/src/cores/index.ts'), 'utf8')).toBe(
      "export * from './demo/my-sum/spec.ts';\n",
    );
    expect(existsSync(join(cwd, 'packages/rtl/hdl/demo/my-sum/sa_my_sum.v'))).toBe(true);
  });
});
