import { clog2 } from '../../../math/bits.ts';
import { productTreeLatency } from '../../../math/product-tree.ts';
import type { Timing } from '../../../spec/spec.ts';
import { builtOperations, type FloatParameters, type OperationName } from './operations.ts';

/** Up to here reciprocals come from a table. */
const SHORT_FRACTION = 8;

const normaliseCycles = (bits: number): number => (bits > 16 ? clog2(bits) - 2 : Math.ceil(clog2(bits) / 2));

/** All operations of a build leave through one rounder, so they share the latency of the longest path to it. */
export function floatTiming(parameters: FloatParameters, name: OperationName): Timing {
  const { E, M, SUBNORMALS, DSP, UNROLLED } = parameters;
  const built = builtOperations(parameters);
  const has = (...names: OperationName[]): boolean => names.some((one) => built.includes(one));
  const dividing: OperationName[] = M > SHORT_FRACTION ? ['div', 'recip'] : ['div'];
  const quotientBits = M + 3;

  const unpack = SUBNORMALS ? 1 + normaliseCycles(M + 1) : 1;
  const product = DSP ? 3 : productTreeLatency(M + 1, false);
  const merge = Math.max(
    has('mul', 'div', 'recip', 'scale') ? Math.max(unpack, 3) + 2 : 0,
    has('mul') ? unpack + product : 0,
    has(...dividing) && UNROLLED ? unpack + quotientBits + 1 : 0,
    has('from-fixed') ? 2 + normaliseCycles(E + M + 1) : 0,
  );
  const unrounded = Math.max(
    merge === 0 ? 0 : merge + (SUBNORMALS ? 3 : 1),
    has('add', 'sub') ? 5 + normaliseCycles(M + 5) : 0,
    has('to-fixed') ? 4 : 0,
  );
  const issue = has('recip') || (has('div') && !UNROLLED) ? 1 : 0;
  const repeats = dividing.includes(name) && !UNROLLED ? quotientBits : 0;
  return { latency: issue + repeats + unrounded + 2, cyclesPerResult: repeats + 1 };
}
