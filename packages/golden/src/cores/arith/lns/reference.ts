import { INFINITE, type LogFormat, NAN, ORDINARY, ZERO } from '../../../formats/logarithmic.ts';
import type { Expectation } from '../../../spec/spec.ts';

/** Doubles blur an exponent by less than this, and no sum or difference comes as close to a tie. */
const BLUR = 2 ** -24;

/** The word nearest to `value`, which doubles worked out from `operands` in the linear domain. */
export function lnsReference(format: LogFormat, value: number, operands: number[], result: bigint): Expectation {
  const word = (kind: number, exponent = 0): Expectation => ({
    patterns: { result: format.pack({ kind, negative: value < 0, exponent }) },
  });
  if (Number.isNaN(value)) return { ...word(NAN), flags: ['invalid'] };
  if (value === 0) return word(ZERO);
  if (!Number.isFinite(value)) return { ...word(INFINITE), flags: operands.every(Number.isFinite) ? ['overflow'] : [] };

  const blurred = Math.log2(Math.abs(value)) * 2 ** format.fraction;
  const halves = Math.round(2 * blurred);
  const exact = Math.abs(blurred - halves / 2) < BLUR ? halves / 2 : blurred;
  const nearest = Math.abs(exact % 1) === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
  if (nearest > format.maxExponent) return { ...word(INFINITE), flags: ['overflow'] };
  if (nearest < format.minExponent) return { ...word(ZERO), flags: ['underflow'] };
  return { ...word(ORDINARY, nearest), errors: { result: format.unpack(result).exponent - exact } };
}
