import { abs, signed } from '../../../math/bits.ts';
import {
  binaryDigits,
  type ConstantDigits,
  canonicDigits,
  nonzeroDigits,
  timesDigits,
} from '../../../math/constant-digits.ts';
import type { Bits, ParameterValues } from '../../../spec/spec.ts';

export type EstimateParameters = ParameterValues<'W' | 'ALPHA' | 'BETA'>;

/** Canonic signed digits, unless plain binary has as few. */
export function weightDigits(weight: number): ConstantDigits {
  const [binary, canonic] = [binaryDigits(weight), canonicDigits(weight)];
  return nonzeroDigits(canonic) < nonzeroDigits(binary) ? canonic : binary;
}

export function estimateModel({ W, ALPHA, BETA }: EstimateParameters): (operands: Bits<'x' | 'y'>) => Bits {
  const [alpha, beta] = [weightDigits(ALPHA), weightDigits(BETA)];
  return ({ x, y }) => {
    const [xSize, ySize] = [abs(signed(x, W)), abs(signed(y, W))];
    const [larger, smaller] = xSize > ySize ? [xSize, ySize] : [ySize, xSize];
    return { magnitude: (timesDigits(larger, alpha) + timesDigits(smaller, beta)) >> 8n };
  };
}
