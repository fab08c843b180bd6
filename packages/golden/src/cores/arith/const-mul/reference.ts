/** `x * numerator / denominator`, rounded down (0), to nearest with halves up (1), or towards zero (2). */
export function scaledReference(x: bigint, numerator: bigint, denominator: bigint, rounding: number): bigint {
  const product = x * numerator;
  if (rounding === 2) return product / denominator;
  const [top, bottom] = rounding === 1 ? [2n * product + denominator, 2n * denominator] : [product, denominator];
  return top / bottom - (top % bottom < 0n ? 1n : 0n);
}
