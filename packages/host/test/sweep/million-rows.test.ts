import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, shiftadd } from '../helpers.ts';

test('a million rows go through in a heap that could not hold them', async () => {
  const cwd = scratch();
  writeFileSync(
    join(cwd, 'rows.csv'),
    Array.from({ length: 1e6 }, (_, row) => `${row % 100},${(row % 77) - 30}\n`).join(''),
  );
  const { code } = await shiftadd('run atan2 -P W=8 --input rows.csv --output angles.csv', {
    cwd,
    env: { NODE_OPTIONS: '--max-old-space-size=80' },
  });
  expect(code).toBe(0);
  expect(readFileSync(join(cwd, 'angles.csv'), 'utf8').split('\n')).toHaveLength(1e6 + 2);
});
