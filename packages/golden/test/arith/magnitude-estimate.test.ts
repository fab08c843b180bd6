import { expect, test } from 'vitest';
import { findCore } from '../../src/index.ts';
import { compute } from '../helpers.ts';

test.each([
  ['magnitude-estimate', 1000, 0, '1000'],
  ['magnitude-estimate', 707, 707, '883'],
  ['magnitude-estimate', -707, 707, '883'],
  ['magnitude-estimate', 0, -32768, '32768'],
  ['magnitude-estimate', -32768, -32768, '40960'],
  ['magnitude-estimate:sum', -32768, -32768, '65536'],
])('%s of (%d, %d) is %s', (id, x, y, magnitude) =>
  expect(compute(findCore(id), { x, y })).toMatchObject({ exact: { magnitude }, violation: undefined }),
);

test('the default promises -11.62% - 1 ulp to +3.08%', () =>
  expect(findCore('magnitude-estimate').operations[0].contract).toMatch(/11\.62% and 1 ulp under .* 3\.08% over/));

test.each([
  ['magnitude-estimate:sum', '41.4', '27.3'],
  ['magnitude-estimate', '11.6', '3.2'],
  ['magnitude-estimate:three-eighths', '6.8', '4.2'],
  ['magnitude-estimate:minimax', '4.0', '2.4'],
  ['magnitude-estimate:low-mean', '5.9', '2.0'],
])('round a circle, %s is off by %s percent at worst and by %s on average', (id, worst, mean) => {
  const core = findCore(id, { W: 24 });
  const errors = Array.from({ length: 2048 }, (_, step) => {
    const angle = (2 * Math.PI * step) / 2048;
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map((share) => Math.round(8e6 * share));
    return 100 * Math.abs(Number(core.model({ x: BigInt(x), y: BigInt(y) }).magnitude) / Math.hypot(x, y) - 1);
  });
  expect(Math.max(...errors).toFixed(1)).toBe(worst);
  expect((errors.reduce((sum, error) => sum + error) / errors.length).toFixed(1)).toBe(mean);
});
