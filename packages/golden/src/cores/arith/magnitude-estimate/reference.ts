import { atMost, type Expectation } from '../../../spec/spec.ts';

export interface Weights {
  readonly alpha: number;
  readonly beta: number;
}

/** How far the formula can lie under and over the true length, in percent, rounded up to two decimals. */
export function percentLimits({ alpha, beta }: Weights): { under: number; over: number } {
  // Over an octant the ratio is a cosine that peaks at the angle of (alpha, beta).
  const onDiagonal = (alpha + beta) * Math.SQRT1_2;
  const peak = beta < alpha ? Math.hypot(alpha, beta) : onDiagonal;
  const percent = (share: number): number => Math.max(0, Math.ceil(share * 10_000) / 100);
  return { under: percent(1 - Math.min(alpha, onDiagonal)), over: percent(peak - 1) };
}

/** The formula itself, which doubles hold exactly, and the true length with the bound on the result's side of it. */
export function estimateReference(x: number, y: number, weights: Weights, result: number): Expectation {
  const sizes = [Math.abs(x), Math.abs(y)];
  const formula = Math.floor(weights.alpha * Math.max(...sizes) + weights.beta * Math.min(...sizes));
  const length = Math.hypot(x, y);
  const { under, over } = percentLimits(weights);
  return {
    patterns: { magnitude: BigInt(formula) },
    values: { magnitude: length },
    bounds: { magnitude: atMost(result > length ? (length * over) / 100 : (length * under) / 100 + 1) },
  };
}
