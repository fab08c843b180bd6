import { productLatency } from '../../../math/product-tree.ts';
import type { Timing } from '../../../spec/spec.ts';
import {
  ALL,
  BIPARTITE,
  hasRoots,
  type IterParameters,
  NEWTON,
  RECIP,
  seedBits,
  UNSEEDED,
  workingFraction,
} from './model.ts';

const SEED_CYCLES = 2;

export function iterTiming(parameters: IterParameters): Timing {
  const { F, OPS, METHOD, SEED, ITERATIONS, DSP } = parameters;
  if (SEED === UNSEEDED) return { latency: 3, cyclesPerResult: 4 };
  const [M, P, roots] = [seedBits(parameters), workingFraction(parameters), hasRoots(parameters)];
  const seedFraction = M + (SEED === BIPARTITE || (roots && OPS !== ALL) ? 2 : 3);
  const product = (a: number, b: number): number => productLatency(DSP === 1, a, b, false);
  const squaring = (fraction: number): number => (roots ? product(P + 2, fraction + 2) + DSP : 0);
  // The error is the narrower factor.
  const refining = (knownBits: number): number => productLatency(DSP === 1, P + 1 - knownBits, P, true) + 1;

  const first = product(F + 2, seedFraction + 1) + squaring(seedFraction) + refining(M);
  const toSecondError = METHOD === NEWTON ? product(P + 1, F + 2) + DSP + squaring(P) : roots ? refining(M) : 0;
  const iterating = (ITERATIONS > 0 ? first : 0) + (ITERATIONS > 1 ? toSecondError + refining(2 * M - 1) : 0);
  const numerator = METHOD === NEWTON && OPS < RECIP ? product(P + 1, F + 2) + 1 : 0;
  return { latency: SEED_CYCLES + iterating + numerator, cyclesPerResult: 1 };
}
