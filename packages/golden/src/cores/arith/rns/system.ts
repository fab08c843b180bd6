import type { ParameterValues } from '../../../spec/spec.ts';

export type RnsParameters = ParameterValues<
  'VARIANT' | 'CHANNELS' | 'M1' | 'M2' | 'M3' | 'M4' | 'ENCODE' | 'DECODE' | 'SIGNED'
>;
export type RnsWire = 'op' | 'a' | 'b';

export const VARIANTS = { direct: 0, index: 1, zech: 2, qrns: 3, convert: 4 } as const;

export const moduliOf = ({ CHANNELS, M1, M2, M3, M4 }: RnsParameters): number[] => [M1, M2, M3, M4].slice(0, CHANNELS);

/** At most 2^24, so doubles hold every product of two values exactly. */
export const productOf = (moduli: readonly number[]): number => moduli.reduce((product, modulus) => product * modulus);

/** The real and the imaginary part. */
export type Gaussian = readonly [re: number, im: number];

/** The two's complement or unsigned form of a port. */
export interface Binary {
  read(bits: bigint): Gaussian;
  write(value: Gaussian): bigint;
}
