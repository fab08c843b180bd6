import { bitLength, pow2 } from '../../../math/bits.ts';
import { hyperbolicAngle, hyperbolicInverseGain, hyperbolicShifts } from '../../../math/hyperbolic-steps.ts';
import type { ParameterValues } from '../../../spec/spec.ts';
import { PORT_FRACTION } from '../root-power/builds.ts';
import type { Pipelines } from '../root-power/model.ts';

export type BinaryParameters = ParameterValues<'POWER' | 'N' | 'F' | 'FV'>;

/** Bit-true models of the three pipelines of `sa_root_power_binary`. */
export function binaryPipelines({ N, F, FV }: BinaryParameters): Pipelines {
  const steps = hyperbolicShifts(N).map((i) => ({ shift: BigInt(i), angle: hyperbolicAngle(i, 2, F) }));
  const inverseGain = hyperbolicInverseGain(0, N, F);

  return {
    F,
    baseBits: 1n,
    log(operand) {
      const top = bitLength(operand) - 1;
      const normal = (operand << BigInt(FV)) >> BigInt(top);
      let [x, y, z] = [normal + pow2(FV), normal - pow2(FV), 0n];
      for (const { shift, angle } of steps) {
        const direction = y < 0n ? 1n : -1n;
        [x, y] = [3n * shift < N + 9 ? x + direction * (y >> shift) : x, y + direction * (x >> shift)];
        z -= direction * angle;
      }
      return 2n * z + (BigInt(top - PORT_FRACTION) << BigInt(F));
    },
    divide(logarithm, n) {
      const divisor = (n << BigInt(F)) >> BigInt(PORT_FRACTION);
      let [y, z] = [logarithm, 0n];
      for (let shift = -3; shift <= N; shift++) {
        const direction = y < 0n ? -1n : 1n;
        y -= direction * (divisor >> BigInt(shift));
        z += direction * pow2(F - shift);
      }
      return z;
    },
    exp(fraction) {
      let [sum, z] = [inverseGain, fraction];
      for (const { shift, angle } of steps) {
        const direction = z < 0n ? -1n : 1n;
        sum += direction * (sum >> shift);
        z -= direction * angle;
      }
      return sum;
    },
  };
}
