import { type DecimalFloatFormat, decimalFloat } from '../../../formats/decimal-float.ts';
import { roundingChoice } from '../../../formats/rounding.ts';
import {
  atMost,
  type Behaviour,
  defineCore,
  type Operation,
  type ParameterValues,
  type Port,
  type Timing,
} from '../../../spec/spec.ts';
import { DIGITS, precisionConflict } from '../precision.ts';
import { decimalPowModel } from './model.ts';
import { type Input, OPERATIONS, type OperationName, ROUNDINGS } from './operations.ts';
import { decimalPowReference } from './reference.ts';
import { samplePowOperands } from './samples.ts';
import { highestOrder } from './units.ts';

/** Each operation's summary, the results that it knows to be exact, and operands worth testing. */
const DESCRIPTIONS: Record<OperationName, [summary: string, exact: string, corners: string[]]> = {
  pow: [
    'x to the power y',
    'whole y above zero, and whole powers of powers of ten',
    ['12.34 2.1', '0.125 3', '1000 7.5', '200000 3', '100 0.5', '-1.0 3', '100 -2', '0.5 1E-60', '-2 0.5'],
  ],
  pown: ['x to the power y, for whole y only', 'y above zero, and powers of powers of ten', ['-2 5', '2 0.5', '0 -3']],
  powr: [
    'exp(y log x), for x from zero up',
    'whole y above zero, and whole powers of powers of ten',
    ['-0 -3', '1 inf'],
  ],
  exp: ['e to the power x', 'x = 0', ['1', '-1E-50']],
  exp2: ['2 to the power x', 'whole x from zero up', ['10', '-3']],
  exp10: ['10 to the power x', 'whole x', ['2', '-2', '0.5']],
  log: ['the natural logarithm', 'x = 1', ['2', '10']],
  log2: ['the logarithm to base 2', 'x = 1', ['8', '0.1']],
  log10: ['the logarithm to base 10', 'powers of ten', ['1000', '0.001', '2']],
};

/** A special case takes two cycles. */
function upTo(max: number): Timing {
  return { latency: { min: 2, max }, cyclesPerResult: { min: 2, max } };
}

function operation(format: DecimalFloatFormat, name: OperationName): Operation<Input> {
  const [summary, exact, corners] = DESCRIPTIONS[name];
  const isPower = name.startsWith('pow');
  const inputs: Port[] = [
    { name: 'x', format, summary: isPower ? 'the base' : 'the operand' },
    ...(isPower ? [{ name: 'y', format, summary: 'the exponent' }] : []),
    { name: 'rounding', format: roundingChoice(ROUNDINGS, 3), summary: 'the rounding mode', default: ROUNDINGS[0] },
  ];
  return {
    name,
    summary,
    inputs,
    select: { op: BigInt(OPERATIONS.indexOf(name)) },
    outputs: [{ name: 'result', format, summary }],
    domain: 'every encoding, with the special cases of IEEE 754-2008',
    contract:
      'error at most 0.55 ulp to nearest; in a directed mode at most 1.05 ulp, and 0.05 on the wrong side; ' +
      `a result that fits is exact, with no flag, for ${exact}`,
    bounds: { result: atMost(0.55), directed: atMost(0.55) },
    ...(name.startsWith('log') && { timing: upTo(2 * format.digits + (name === 'log10' ? 15 : 14)) }),
    corners: corners.map((texts) => {
      const [x, y = 0n] = texts.split(' ').map(format.parse);
      return { x, y };
    }),
    sample: (random) => samplePowOperands(format, name, random),
    reference: decimalPowReference(format, name),
  };
}

function configure({ DIGITS: digits }: ParameterValues<'DIGITS'>): Behaviour<Input> {
  const format = decimalFloat(digits);
  return {
    inputs: { op: 4, x: format.width, y: format.width, rounding: 3 },
    outputs: { result: format.width },
    flags: {
      invalid: 'the operation has no real result, an operand is a signalling NaN, or a code is unknown',
      divide_by_zero: 'the logarithm of zero, or zero to a finite negative power',
      overflow: 'the rounded result is too large for the format',
      underflow: 'the result is inexact and, before rounding, below the normal range',
      inexact: 'the result is not known to be exact',
    },
    timing: upTo(digits + 15 + highestOrder(digits)),
    model: decimalPowModel(format),
    operations: OPERATIONS.map((name) => operation(format, name)),
  };
}

export const decimalPow = defineCore({
  name: 'decimal-pow',
  family: 'decimal',
  summary: 'IEEE 754 decimal powers, exponentials and logarithms: three overlapped digit-serial units',
  source: 'T. Eldeeb, H. A. H. Fahmy, M. Y. Hassan, "Decimal elementary functions computation", US patent 8,788,560',
  notice:
    "This core follows US patent 8,788,560. We do not know the patent's legal status, and it may be in force. " +
    'Check before you make, use or sell a design that contains this core. No other core depends on it.',
  module: 'sa_decimal_pow',
  revision: 1,
  parameters: { DIGITS },
  presets: {
    decimal32: { summary: '7 digits', parameters: { DIGITS: 7 } },
    decimal128: { summary: '34 digits', parameters: { DIGITS: 34 } },
  },
  conflict: precisionConflict,
  configure,
});
