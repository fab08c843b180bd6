import type { Random } from '../../../random.ts';
import type { Bits } from '../../../spec/spec.ts';
import { at, listOf, type Matrix, matrixOf, writeMatrix } from '../entries.ts';
import { gaussian } from '../samples.ts';
import { entryFormat, type QrMimoParameters, qrMimoPorts } from './ports.ts';

export interface ChannelSampler {
  /** Independent complex Gaussian entries of unit variance. */
  rayleigh(random: Random): Bits;
  /** Gives a real matrix a phase for each row and column, which keeps its singular values, and scales it. */
  fromReal(matrix: Matrix, longestColumn: number, random?: Random): Bits;
}

export function channelSampler({ DIM, FRAC }: QrMimoParameters): ChannelSampler {
  const { h } = qrMimoPorts(DIM);
  const { part, join } = entryFormat(FRAC);
  const raw = (value: number): bigint =>
    BigInt(Math.max(Number(part.min), Math.min(Number(part.max), Math.trunc(value * 2 ** FRAC))));

  return {
    rayleigh: (random) =>
      writeMatrix(h, () => join(raw(gaussian(random) * Math.SQRT1_2), raw(gaussian(random) * Math.SQRT1_2))),
    fromReal(matrix, longestColumn, random) {
      const lengths = matrixOf(DIM, (column, row) => at(matrix, row, column)).map((column) => Math.hypot(...column));
      const scale = longestColumn / (Math.max(...lengths) || 1);
      const phases = listOf(2 * DIM, () => 2 * Math.PI * (random?.fraction() ?? 0));
      return writeMatrix(h, (row, column) => {
        const size = scale * at(matrix, row, column);
        const phase = (phases[row] as number) + (phases[DIM + column] as number);
        return join(raw(size * Math.cos(phase)), raw(size * Math.sin(phase)));
      });
    },
  };
}
