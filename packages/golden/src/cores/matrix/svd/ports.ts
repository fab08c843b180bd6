import { fixed } from '../../../formats/fixed.ts';
import type { MatrixPorts, ParameterValues } from '../../../spec/spec.ts';
import { rowPorts, squarePorts, withoutEdges } from '../entries.ts';

export type SvdParameters = ParameterValues<'P' | 'VECTORS'>;

export const ENTRY = withoutEdges(fixed({ width: 16, fraction: 15, signed: true }));
export const SINGULAR_VALUE = fixed({ width: 16, fraction: 15, signed: false });
export const VECTOR_ENTRY = fixed({ width: 16, fraction: 14, signed: true });

export const svdPorts = (size: number): Record<'a' | 's' | 'u' | 'v', MatrixPorts> => ({
  a: squarePorts('A', 'a', size),
  s: rowPorts('singular values', ['s'], size),
  u: squarePorts('U', 'u', size),
  v: squarePorts('V', 'v', size),
});
