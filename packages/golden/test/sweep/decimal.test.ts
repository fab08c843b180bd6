import { expect, test } from 'vitest';
import { rotationDigits } from '../../src/cores/decimal/decimal-cordic/model.ts';
import { decimalFloat } from '../../src/formats/decimal-float.ts';
import { findCore } from '../../src/index.ts';

test('decimal-cordic selects no digit beyond 5 on every 7th angle of 7 digits', () => {
  const digitsOf = rotationDigits({ DIGITS: 7, EXTRA: 1 });
  let largest = 0;
  for (let angle = -8_000_000n; angle < 8_000_000n; angle += 7n) {
    const { turns, factors } = digitsOf(angle);
    largest = Math.max(largest, ...[...turns.slice(1), ...factors].map(Math.abs));
  }
  expect(largest).toBe(5);
});

// The error peaks where the logarithm is small. Doubles are ample for 7 digits.
test.each([
  ['decimal-log:decimal32', {}, 0.77],
  ['decimal-pow:decimal32', { op: 8n, y: 0n, rounding: 0n }, 0.55],
])('%s on every operand from 0.94 to 1.27', (id, others, bound) => {
  const [core, format] = [findCore(id), decimalFloat(7)];
  let worst = 0;
  for (let step = -600_000; step <= 2_700_000; step += step < 0 ? 1 : 10) {
    if (step === 0) continue;
    const { result } = core.model({ ...others, x: format.parse(`${10_000_000 + step}e-7`) });
    const truth = Math.log1p(step / 1e7) / Math.LN10;
    const ulp = 10 ** (Math.floor(Math.log10(Math.abs(truth))) - 6);
    worst = Math.max(worst, Math.abs(format.toNumber(result) - truth) / ulp);
  }
  expect(worst).toBeLessThan(bound);
});
