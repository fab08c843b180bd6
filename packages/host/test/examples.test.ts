import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { scratch } from './helpers.ts';

async function example(name, ...args) {
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const command = ['--import', './lib/register.js', `examples/${name}.ts`, ...args];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd });
  return stdout.split('\n').map((line) => line.match(/-?\d[\d.e+-]*/g)?.map(Number));
}

test.concurrent('least-squares finds the parabola, and a residual of the size of the noise', async () => {
  const [fitted, truth, [residual]] = await example('least-squares');
  expect(fitted).toEqual(truth.map((value) => expect.closeTo(value, 1)));
  expect(residual).toBeGreaterThan(0.05);
  expect(residual).toBeLessThan(0.15);
});

test.concurrent('mimo-detection errs as often with the cores as with doubles, and draws it', async () => {
  const path = join(scratch(), 'ber.svg');
  const rows = (await example('mimo-detection', '--channels', '12', '--output', path)).slice(1, 7);
  for (const [, plain, double, sorted, doubleSorted] of rows.slice(0, 3)) {
    expect(plain / double).toBeCloseTo(1, 1);
    expect(sorted / doubleSorted).toBeCloseTo(1, 1);
  }
  expect(rows[5][1]).toBeLessThan(rows[0][1] / 10);
  expect(readFileSync(path, 'utf8')).toMatch(/^<svg.*<circle/s);
});
