import { decimalFloat } from '../../../formats/decimal-float.ts';
import { type Behaviour, below, defineCore, type ParameterValues } from '../../../spec/spec.ts';
import { DIGITS, precisionConflict, sampleLogOperand } from '../precision.ts';
import { decimalLogModel } from './model.ts';
import { decimalLogReference } from './reference.ts';

function configure({ DIGITS: digits }: ParameterValues<'DIGITS'>): Behaviour<'x'> {
  const format = decimalFloat(digits);
  const nines = `9.${'9'.repeat(digits - 1)}`;
  const corners = [
    '0.5',
    '2',
    '0.25',
    '0.4999',
    '0.95',
    '1.05',
    '1.000',
    '1000',
    '0.001',
    `${nines}E9`,
    `${nines}E-11`,
  ];

  return {
    inputs: { x: format.width },
    outputs: { result: format.width },
    flags: {
      invalid: 'x is below zero, or a signalling NaN',
      divide_by_zero: 'x is zero',
      inexact: 'the result is rounded',
    },
    timing: { latency: digits + 3, cyclesPerResult: digits + 3 },
    model: decimalLogModel(format),
    operations: [
      {
        name: 'log10',
        summary: 'the logarithm to base 10',
        inputs: [{ name: 'x', format, summary: 'in any encoding, canonical or not' }],
        outputs: [{ name: 'result', format, summary: 'log10(x)' }],
        domain: 'every encoding, with the special cases of IEEE 754-2008',
        contract: 'error below 0.77 ulp; a power of ten gives an exact integer and no flag',
        bounds: { result: below(0.77) },
        corners: corners.map((text) => ({ x: format.parse(text) })),
        sample: (random) => ({ x: sampleLogOperand(format, random) }),
        reference: decimalLogReference(format),
      },
    ],
  };
}

export const decimalLog = defineCore({
  name: 'decimal-log',
  family: 'decimal',
  summary: 'IEEE 754 decimal log10: digit recurrence on a carry-save residual',
  source:
    'D. Chen, L. Han, Y. Choi, S.-B. Ko, "Improved Decimal Floating-Point Logarithmic Converter Based on Selection ' +
    'by Rounding", IEEE Transactions on Computers, 2011',
  module: 'sa_decimal_log',
  revision: 1,
  parameters: { DIGITS },
  presets: {
    decimal32: { summary: '7 digits in 10 cycles', parameters: { DIGITS: 7 } },
    decimal128: { summary: '34 digits in 37 cycles', parameters: { DIGITS: 34 } },
  },
  conflict: precisionConflict,
  configure,
});
