import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findCore } from '@shiftadd/golden';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { RouterWatch } from '../src/flow/router-watch.ts';
import { cached, criticalPath, gatherDesign, pypiRouter, simulate, virtualTop } from '../src/index.ts';
import { editedCopy } from './edited-copy.ts';

afterEach(() => vi.unstubAllEnvs());
const freshCache = () => vi.stubEnv('SHIFTADD_CACHE', mkdtempSync(join(tmpdir(), 'shiftadd-')));

describe('the cache', () => {
  test('makes an entry once, and keeps nothing of a failure', async () => {
    freshCache();
    await expect(cached('kind', 1, () => Promise.reject(new Error('no')))).rejects.toThrow('no');
    const produce = vi.fn(async () => ({ file: 'text' }));
    const [folder] = await Promise.all([cached('kind', 1, produce), cached('kind', 1, produce)]);
    await cached('kind', 1, produce);
    expect(produce).toHaveBeenCalledOnce();
    expect(readFileSync(join(folder, 'file'), 'utf8')).toBe('text');
    expect(readdirSync(join(folder, '..'))).toHaveLength(1);
  });

  test('says so if it cannot be written', async () => {
    vi.stubEnv('SHIFTADD_CACHE', import.meta.filename);
    await expect(cached('kind', 1, async () => ({}))).rejects.toThrow('Cannot write to the cache');
  });
});

test('the build id follows the content: parameters and Verilog, not folders', () => {
  const id = (name, options) => virtualTop(findCore(name), options).identity.build;
  expect(id('atan2', { hdl: [editedCopy('sa_delay.v', 'DEPTH', 'DEPTH')] })).toBe(id('atan2'));
  expect(id('atan2', { hdl: [editedCopy('sa_delay.v', 'DEPTH', 'depth')] })).not.toBe(id('atan2'));
  expect(id('atan2:compact')).not.toBe(id('atan2'));
});

test('the name of an illegal parameter keeps its underscores', async () => {
  const design = gatherDesign('top', { 'top.v': 'module top; ZERO_SKIP_must_be_0_to_1 stop (); endmodule' });
  await expect(simulate(design)).rejects.toThrow('ZERO_SKIP must be 0 to 1');
});

test('without Python, the ECP5 router says how to get one', async () => {
  freshCache();
  vi.stubEnv('PATH', '');
  await expect(pypiRouter.prepare()).rejects.toMatchObject({
    exitCode: 3,
    fix: expect.stringMatching(/Python 3.9.*@yowasp\/nextpnr-ecp5/),
  });
});

test('a router that only rips up is stopped, and one that makes headway is not', () => {
  const run = (row) => {
    const watch = new RouterWatch();
    for (let step = 0; step < 100; step++) {
      const [clean, left] = row(step);
      const line = `Info: ${step}000 |  119067   1594 | 1000  ${clean} |   ${left}|  0.07  9.68|\n`;
      for (const piece of [line.slice(0, 20), line.slice(20)]) watch.onOutput(piece);
    }
    return watch.signal.aborted;
  };
  expect([run(() => [0, 851]), run((step) => [0, 900 - step]), run(() => [3, 851])]).toEqual([true, false, false]);
});

test('the critical path leaves out the links of carry chains', () => {
  const log = `Info: Critical path report for clock 'clk':
Info:    routing  0.59  1.13 Net wrapped.core.a[4] (1,1) -> (1,2)
Info:    routing  0.00  2.95 Net carry (1,1) -> (1,1)
Info:      setup  0.34  7.66 Source b_SB_DFF_Q_D.I3
Info: 3.88 ns logic, 3.79 ns routing`;
  expect(criticalPath(log)).toEqual([
    { ns: 1.13, net: 'a[4]' },
    { ns: 7.66, net: 'b*' },
  ]);
});
