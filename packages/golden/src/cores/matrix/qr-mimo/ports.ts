import { type ComplexFormat, complex } from '../../../formats/complex.ts';
import { fixed } from '../../../formats/fixed.ts';
import type { MatrixPorts, ParameterValues } from '../../../spec/spec.ts';
import { rowPorts, squarePorts, upperPorts, withoutEdges } from '../entries.ts';

export type QrMimoParameters = ParameterValues<'DIM' | 'FRAC' | 'SORTED'>;

/** The gain of a pass takes a column of this length to just under 16, the end of the format. */
export const LONGEST_COLUMN = 9;

export const entryFormat = (fraction: number): ComplexFormat =>
  withoutEdges(complex(fixed({ width: fraction + 5, fraction, signed: true })));

export const qrMimoPorts = (size: number): Record<'h' | 'r' | 'qh' | 'p', MatrixPorts> => ({
  h: squarePorts('H', 'h', size),
  r: upperPorts('R', 'r', size),
  qh: squarePorts('Q^H', 'qh', size),
  p: rowPorts('column order', ['p'], size),
});
