import type { DecimalFloatFormat } from '../../../formats/decimal-float.ts';
import { Precise } from '../../../math/real.ts';
import type { Bits, Expectation } from '../../../spec/spec.ts';
import { specialLogarithm } from '../log-reference.ts';

export function decimalLogReference(format: DecimalFloatFormat): (operands: Bits<'x'>) => Expectation {
  const Working = Precise.clone({ precision: format.digits + 6 });
  const ln10 = Working.ln(10);
  return ({ x }) =>
    specialLogarithm(format, x, true) ?? {
      flags: ['inexact'],
      values: { result: Working.ln(format.toPrecise(x)).div(ln10) },
    };
}
