import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkConformance, openDevice } from '../src/index.ts';

test('the library serves calls that overlap', async () => {
  const device = await openDevice('atan2', { parameters: { W: 12 } });
  const [first, report, second] = await Promise.all([
    device.compute([{ x: 0, y: 5n }]),
    device.check({ count: 300 }),
    device.compute([{ x: '-1', y: 0 }]),
  ]);
  expect([first[0].out, report.outcome, second[0].out]).toEqual([{ angle: '0.25' }, 'passed', { angle: '0.5' }]);
  await expect(device.compute([{ x: 1, z: 1 }])).rejects.toThrow('no operand "z"');
  await device.close();
  expect(await checkConformance(device.core, { count: 100 })).toHaveLength(6);
});

test('the package depends on what its parts depend on', () => {
  const manifest = (path) => JSON.parse(readFileSync(new URL(`../../../${path}package.json`, import.meta.url), 'utf8'));
  const parts = ['golden', 'rtl', 'host', 'bench'].flatMap((name) =>
    Object.entries(manifest(`packages/${name}/`).dependencies),
  );
  expect(manifest('').dependencies).toMatchObject(
    Object.fromEntries(parts.filter(([name]) => !name.startsWith('@shiftadd/'))),
  );
});
