import { roundShift } from '../../../math/bits.ts';
import type { Bits } from '../../../spec/spec.ts';
import { type Build, PORT_FRACTION } from './builds.ts';

/** The three pipelines of a core. Logarithms and mantissas have `F` fraction bits. */
export interface Pipelines {
  readonly F: number;
  /** The base of the logarithm is 2 to this power. */
  readonly baseBits: bigint;
  log(x: bigint): bigint;
  divide(logarithm: bigint, n: bigint): bigint;
  exp(fraction: bigint): bigint;
}

/** Bit-true model of a core from its pipelines: this part is `sa_root_power_ports` and `sa_root_power_multiply`. */
export function rootPowerModel(build: Build, pipelines: Pipelines): (operands: Bits<'x' | 'n'>) => Bits {
  const [F, point] = [BigInt(pipelines.F), BigInt(PORT_FRACTION)];
  return ({ x, n }): Bits => {
    if (x === 0n || n < BigInt(build.nMin) << point || n > BigInt(build.nMax) << point) return { invalid: 1n };
    const logarithm = pipelines.log(x);
    const scaled = build.name === 'power' ? (logarithm * n) >> point : pipelines.divide(logarithm, n);
    const mantissa = (pipelines.exp(BigInt.asUintN(pipelines.F, scaled)) << point) >> F;
    const exponent = (scaled >> F) * pipelines.baseBits;
    const result = exponent < -28n ? 0n : roundShift(mantissa, -Number(exponent));
    const saturates = result > build.result.max;
    return { result: saturates ? build.result.max : result, mantissa, exponent, overflow: saturates ? 1n : 0n };
  };
}
