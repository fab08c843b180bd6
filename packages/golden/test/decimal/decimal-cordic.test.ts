import { expect, test } from 'vitest';
import { rotationDigits } from '../../src/cores/decimal/decimal-cordic/model.ts';
import { findCore, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';

const core = findCore('decimal-cordic');

test.each([
  ['0.5', '0.8775825618903727', '0.479425538604203'],
  ['0.7853981633974483', '0.7071067811865475', '0.7071067811865475'],
  ['0', '1', '0'],
])('the cosine and sine of %s', (angle, x, y) => {
  expect(compute(core, { x: 1, y: 0, angle })).toMatchObject({ exact: { x, y }, flags: [] });
});

test('the digits of the worked example', () => {
  expect(rotationDigits(core.parameters)(5n * 10n ** 15n)).toEqual({
    turns: [5, 0, 4, -4, 4, -3, 4, -3, -2, 3, -4, -4, 4, 1, 0, 0, -3, -4],
    factors: [-1, -1, 3, 0, 4, -4, 1, 3, -3, -4, 1, -3, -5, 2, 1, -5, 3],
  });
});

test.each([
  ['decimal-cordic', 0.65, 37],
  ['decimal-cordic:paper', 1.6, 35],
  ['decimal-cordic:d7', 0.65, 19],
  ['decimal-cordic:d34', 0.65, 73],
])('%s is within %f ulp in %i cycles', (id, bound, latency) => {
  const preset = findCore(id);
  expect(worstError(preset, take(stimulus(preset, 2), 1500))).toBeLessThanOrEqual(bound);
  expect(preset.timing.latency).toBe(latency);
});

test('no digit after the first is beyond 5', () => {
  const digitsOf = rotationDigits({ DIGITS: 7, EXTRA: 1 });
  const seen = new Set();
  for (let angle = -8_000_000n; angle < 8_000_000n; angle += 997n) {
    const { turns, factors } = digitsOf(angle);
    for (const digit of [...turns.slice(1), ...factors]) seen.add(Math.abs(digit));
  }
  expect(Math.max(...seen)).toBe(5);
});

test.each([
  [{ angle: '-0.8' }, []],
  [{ angle: '0.7999999999999999' }, []],
  [{ angle: '0.8' }, ['invalid']],
  [{ angle: '-0.8000000000000001' }, ['invalid']],
  [{ x: '1.0000000000000001' }, ['invalid']],
  [{ y: '-1.0000000000000001' }, ['invalid']],
  [{ y: '0xa0' }, ['invalid']],
])('the edge of the domain: %o', (values, flags) => {
  expect(compute(core, { x: 1, y: -1, angle: 0, ...values })).toMatchObject({ flags, violation: undefined });
});
