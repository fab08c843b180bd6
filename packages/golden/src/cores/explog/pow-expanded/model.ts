import { bitLength, pow2, roundShift, signed } from '../../../math/bits.ts';
import { hyperbolicAngle, hyperbolicInverseGain, hyperbolicShifts } from '../../../math/hyperbolic-steps.ts';
import { LN2, LN2_PLACES, LOG_GUARD, logSeries } from '../../../math/logs.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type PowExpandedParameters = ParameterValues<'FW' | 'B' | 'M' | 'N' | 'G' | 'DIGIT'>;
export type PowExpandedWire = 'op' | 'x' | 'y';

export const OP = { pow: 0n, exp: 1n, ln: 2n } as const;

/** The k of each expansion factor 1 - 2^-k, in the order of the steps. */
export const expansionShifts = (M: number): number[] => Array.from({ length: M + 1 }, (_, step) => M + 2 - step);

/** atanh(1 - 2^-shift). */
export function expansionAngle(shift: number, places: number): bigint {
  const guarded = places - 1 + LOG_GUARD;
  const whole = (LN2 * BigInt(shift + 1)) >> BigInt(LN2_PLACES - guarded);
  return roundShift(whole - logSeries(pow2(shift + 1), pow2(shift + 1) - 1n, guarded), LOG_GUARD);
}

/** The sum T of all angles in 128ths, rounded down. */
export function angleLimit(M: number): bigint {
  return expansionShifts(M).reduce((sum, shift) => sum + expansionAngle(shift, 20), (1118n << 20n) / 1000n) >> 13n;
}

/** An integer just below e^(2T). */
export function largestOperand(M: number): bigint {
  return expansionShifts(M).reduce((product, shift) => product * (pow2(shift + 1) - 1n), 935n) / 100n;
}

interface Step {
  readonly angle: bigint;
  scale(value: bigint): bigint;
}

/** Bit-true model of `sa_pow_expanded`. */
export function powExpandedModel({ FW, B, M, N, G }: PowExpandedParameters): (operands: Bits<PowExpandedWire>) => Bits {
  const P = FW + G;
  const one = pow2(P);
  const limit = angleLimit(M) << BigInt(P - 7);
  const largest = largestOperand(M);
  const inverseGain = hyperbolicInverseGain(M + 1, N, P);
  const width = P + Math.max(B - FW + 1, Math.ceil(bitLength(largest) / 2) + 2);
  const steps: Step[] = [
    ...expansionShifts(M).map((k) => ({ angle: expansionAngle(k, P), scale: (u: bigint) => u - (u >> BigInt(k)) })),
    ...hyperbolicShifts(N).map((i) => ({ angle: hyperbolicAngle(i, 'e', P), scale: (u: bigint) => u >> BigInt(i) })),
  ];

  function engine(vectoring: boolean, start: readonly [bigint, bigint, bigint]): { x: bigint; z: bigint } {
    let [x, y, z] = start;
    for (const { angle, scale } of steps) {
      const direction = (vectoring ? x < 0n === y < 0n : z < 0n) ? -1n : 1n;
      [x, y] = [signed(x + direction * scale(y), width), signed(y + direction * scale(x), width)];
      z -= direction * angle;
    }
    return { x, z };
  }

  function ln(x: bigint): bigint | undefined {
    if (x * largest < one || x > largest * one) return undefined;
    return 2n * engine(true, [x + one, x - one, 0n]).z;
  }

  function exp(angle: bigint): bigint | undefined {
    return angle < -limit || angle >= limit ? undefined : engine(false, [inverseGain, inverseGain, angle]).x;
  }

  function evaluate(op: bigint, x: bigint, y: bigint): bigint | undefined {
    if (op === OP.exp) return exp(x);
    const logarithm = ln(x);
    if (op === OP.ln) return logarithm;
    return op === OP.pow && logarithm !== undefined ? exp((logarithm * y) >> BigInt(FW)) : undefined;
  }

  return ({ op, x, y }): Bits => {
    const answer = evaluate(op, signed(x, B) << BigInt(G), signed(y, B));
    if (answer === undefined) return { invalid: 1n };
    const result = roundShift(answer, G);
    return result < pow2(B - 1) ? { result } : { result: pow2(B - 1) - 1n, overflow: 1n };
  };
}
