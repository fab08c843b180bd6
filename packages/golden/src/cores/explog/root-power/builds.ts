import { type FixedFormat, fixed, integer } from '../../../formats/fixed.ts';

/** Fraction bits of every port of both root and power cores. */
export const PORT_FRACTION = 27;

/** The ports and the range of n, which both cores share. */
export interface Build {
  readonly name: 'root' | 'power';
  readonly x: FixedFormat;
  readonly n: FixedFormat;
  readonly result: FixedFormat;
  readonly nMin: number;
  readonly nMax: number;
}

const port = (integerBits: number): FixedFormat =>
  fixed({ width: integerBits + PORT_FRACTION, fraction: PORT_FRACTION, signed: false });

export const MANTISSA = port(3);
export const EXPONENT = integer(9, true);

export function buildOf(POWER: number): Build {
  return POWER
    ? { name: 'power', x: port(7), n: port(3), result: port(34), nMin: 1, nMax: 5 }
    : { name: 'root', x: port(20), n: port(10), result: port(11), nMin: 2, nMax: 1002 };
}
