import type { DecimalFloatFormat } from '../../formats/decimal-float.ts';
import type { Expectation } from '../../spec/spec.ts';

// What IEEE 754-2008 demands where a logarithm is not an ordinary inexact number. For references only.

export const exactly = (result: bigint, ...flags: string[]): Expectation => ({ patterns: { result }, flags });

/** The first signalling NaN, or else the first quiet one, comes out quiet with its sign and payload. */
export function passedNan(format: DecimalFloatFormat, ...operands: bigint[]): Expectation | undefined {
  const all = operands.map(format.fields);
  const signalling = all.find(({ kind }) => kind === 'signalling');
  if (signalling) return exactly(format.join({ ...signalling, kind: 'quiet' }), 'invalid');
  const quiet = all.find(({ kind }) => kind === 'quiet');
  return quiet && exactly(format.join(quiet));
}

export function specialLogarithm(
  format: DecimalFloatFormat,
  bits: bigint,
  isBaseTen: boolean,
): Expectation | undefined {
  const x = format.toPrecise(bits);
  if (x.isNaN()) return passedNan(format, bits);
  if (x.isZero()) return exactly(format.infinity(true), 'divide_by_zero');
  if (x.isNegative()) return exactly(format.nan, 'invalid');
  if (!x.isFinite()) return exactly(format.infinity(false));
  return x.eq(isBaseTen ? `1e${x.e}` : 1) ? exactly(format.parse(`${x.e}`)) : undefined;
}
