import { expect, test } from 'vitest';
import { findCore, stimulus, take } from '../../src/index.ts';
import { iterativeBounds, rotationBound, vectoringBounds } from '../cordic/cordic-bounds.ts';
import { everyOperand } from '../cordic/cordic-operands.ts';
import { worstError } from '../helpers.ts';

const WIDTHS = Array.from({ length: 25 }, (_, index) => 8 + index);

test.each(WIDTHS.filter((W) => W <= 16))('every operand, where there are at most 2^18, at W=%i', (W) => {
  for (const core of ['cordic', 'cordic:sincos', 'cordic:vector'].map((id) => findCore(id, { W }))) {
    for (const { name, inputs } of core.operations) {
      if (inputs.length * W <= 18) expect(worstError(core, everyOperand(core, name))).toBeLessThan(1);
    }
  }
});

test.each(WIDTHS)('no sample passes the sum of worst cases at W=%i', (W) => {
  const worst = (core, operation) => worstError(core, take(stimulus(core, W, operation), 10_000));
  const pipeline = (preset) => worst(findCore(`cordic:${preset}`, { W }));
  expect(pipeline('sincos')).toBeLessThan(rotationBound(W, 'sincos'));
  expect(pipeline('rotate')).toBeLessThan(rotationBound(W, 'rotate'));
  expect(pipeline('rotate-raw')).toBeLessThan(rotationBound(W, 'raw'));
  expect(pipeline('vector')).toBeLessThan(Math.max(...Object.values(vectoringBounds(W))));

  const [core, sums] = [findCore('cordic', { W }), iterativeBounds(W)];
  const polar = Math.max(sums.angle, sums.radius);
  const bounds = { ...sums, polar, sinhcosh: sums.exp, ln: sums.atanh, atanh: Math.max(sums.atanh, sums.sqrt) };
  for (const operation of core.operations) expect(worst(core, operation)).toBeLessThan(bounds[operation.name]);
});
