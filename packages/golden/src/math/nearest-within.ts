/** The value from `min` to `max` that is nearest to `value`. */
export function nearestWithin(value: bigint, min: bigint, max: bigint): bigint {
  if (value < min) return min;
  if (value > max) return max;
  return value;
}
