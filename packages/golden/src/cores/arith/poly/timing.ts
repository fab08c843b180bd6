import { clog2 } from '../../../math/bits.ts';
import { canonicDigits, digitsLatency } from '../../../math/constant-digits.ts';
import { productLatency } from '../../../math/product-tree.ts';
import type { Timing } from '../../../spec/spec.ts';
import { wordBits } from './model.ts';
import { coefficientsOf, type FunctionName, type PolyParameters } from './series.ts';

/** Bits of the signed partial sum that has taken in `terms`, the latest first. The twin of `sum_bits`. */
function sumBits(terms: readonly number[], { CLENSHAW }: PolyParameters): number {
  return clog2(terms.reduce((bound, term, age) => bound + (Math.abs(term) + 1) * (CLENSHAW * age + 1), 1)) + 1;
}

export function polyTiming(name: FunctionName, parameters: PolyParameters): Timing {
  const { CLENSHAW, PIPELINE, TEXTBOOK, DSP } = parameters;
  const terms = coefficientsOf(name, parameters);
  const degree = terms.length - 1;
  if (!PIPELINE) return { latency: 2 * degree + 3 + CLENSHAW, cyclesPerResult: 2 * degree + 4 + CLENSHAW };

  const factorBits = TEXTBOOK ? wordBits(parameters) : name === 'atan' ? 17 : name === 'sqrt' ? 15 : 16;
  let latency = 2 + digitsLatency(canonicDigits(terms[degree] as number));
  for (let order = degree - 1; order > 0; order--) {
    latency += productLatency(DSP === 1, sumBits(terms.slice(order), parameters), factorBits, true) + 1;
  }
  return { latency, cyclesPerResult: 1 };
}
