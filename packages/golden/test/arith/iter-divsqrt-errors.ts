import { applyScaling, scalingOf, workingFraction } from '../../src/cores/arith/iter-divsqrt/model.ts';

function worstOver({ F }, end, errorAt) {
  let worst = 0;
  for (let b = 1; b < end; b += 2 ** -F) worst = Math.max(worst, errorAt(b));
  return worst;
}

const errorOf = (parameters, numerator, scaling, truth) =>
  Math.abs(applyScaling(parameters, numerator, scaling) - truth * 2 ** parameters.F);

/** The worst error in ulp over every operand, for an operation that has only one. */
export function worstOfAll(parameters, operation) {
  const isRoot = operation !== 'recip';
  return worstOver(parameters, isRoot ? 4 : 2, (b) => {
    const numerator = operation === 'sqrt' ? b : 1;
    return errorOf(parameters, numerator, scalingOf(parameters, b, isRoot), numerator / (isRoot ? Math.sqrt(b) : b));
  });
}

/** The worst error in ulp over every pair of operands. */
export function worstQuotient(parameters) {
  return worstOver(parameters, 2, (b) => {
    const scaling = scalingOf(parameters, b, false);
    return worstOver(parameters, 2, (a) => errorOf(parameters, a, scaling, a / b));
  });
}

/**
 * A bound in ulp on every quotient, from each divisor in turn. Without truncation the result would be a * gain, which
 * is off by less than twice the gain's error. Each truncation then widens an interval, and rounding adds a half.
 */
export function quotientBound(parameters) {
  const unit = 2 ** -workingFraction(parameters);
  return worstOver(parameters, 2, (b) => {
    const { start, factors } = scalingOf(parameters, b, false);
    // With no factor to follow, the product's truncation cannot change how it rounds.
    let [gain, low, high] = [start, factors.length > 0 ? -unit : 0, 0];
    for (const { error, fraction } of factors) {
      const dropped = error * 2 ** -fraction;
      gain *= 1 - error;
      low = low * (1 - error) + Math.min(0, dropped) - unit;
      high = high * (1 - error) + Math.max(0, dropped);
    }
    const drifts = [gain - 1 / b, 2 * (gain - 1 / b)];
    return 0.5 + Math.max(Math.max(...drifts) + high, -Math.min(...drifts) - low) * 2 ** parameters.F;
  });
}
