import { type NormalFloatFormat, normalFloat } from '../../../formats/normal-float.ts';
import type { ParameterValues } from '../../../spec/spec.ts';
import { rowPorts, squarePorts, upperPorts } from '../entries.ts';

export type FpGivensParameters = ParameterValues<'QR' | 'HUB' | 'EW' | 'M' | 'N'>;

export const floatOf = ({ HUB, EW, M }: FpGivensParameters): NormalFloatFormat => normalFloat(EW, M - 1, HUB === 1);

export const A = squarePorts('A', 'a', 4);
export const Q = squarePorts('Q', 'q', 4);
export const R = upperPorts('R', 'r', 4);
export const ROWS = rowPorts('rows', ['x', 'y'], 4);
