import { clog2 } from '../../../math/bits.ts';
import { type Behaviour, defineCore } from '../../../spec/spec.ts';
import { type NumConvertParameters, type NumConvertWire, numConvertModel, UNITS, unitOf } from './model.ts';
import { everyConversion } from './operations.ts';

function configure(parameters: NumConvertParameters): Behaviour<NumConvertWire> {
  const { W, VARIANT, OUT_W, SATURATE } = parameters;
  const has = (unit: number | undefined): boolean => VARIANT === UNITS.all || VARIANT === unit;

  return {
    inputs: { op: 4, x: W, shift: clog2(W) + 1, zero: 1 },
    outputs: { result: OUT_W, zero: 1 },
    flags: {
      overflow: 'the format or code of the result cannot hold the number',
      invalid: 'x is no word of its code, or the operation is not built in',
    },
    timing: { latency: has(UNITS.resize) ? 3 + SATURATE : has(UNITS.decimal) ? 1 : 2, cyclesPerResult: 1 },
    model: numConvertModel(parameters),
    operations: everyConversion(parameters).filter(({ select }) => has(unitOf(Number(select?.op)))),
  };
}

export const numConvert = defineCore({
  name: 'num-convert',
  family: 'arith',
  summary: 'Fixed-point resizing, signed number codes and decimal digit codes',
  source:
    'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", sections 2.2.1 and 2.6; ' +
    '"Arithmetic Basics", section 3.2',
  module: 'sa_num_convert',
  revision: 1,
  parameters: {
    W: { summary: 'bits of x', min: 4, max: 64, default: 16 },
    VARIANT: {
      summary: "0 all, 1 sign-magnitude, 2 ones' complement, 3 biased, 4 diminished-one, 5 decimal digits, 6 resize",
      min: 0,
      max: 6,
      default: UNITS.all,
    },
    F: { summary: 'resize: fraction bits of x', min: 0, max: 64, default: ({ W }) => W >> 1 },
    OUT_W: { summary: 'bits of the result; W unless VARIANT is 6', min: 2, max: 64, default: ({ W }) => W },
    OUT_F: { summary: 'resize: fraction bits of the result', min: 0, max: 64, default: ({ OUT_W }) => OUT_W >> 1 },
    ROUND: { summary: 'resize: 0 rounds down, 1 to nearest with ties up', min: 0, max: 1, default: 1 },
    SATURATE: { summary: 'resize: 0 wraps, 1 saturates in one more cycle', min: 0, max: 1, default: 1 },
  },
  presets: {
    'sign-magnitude': { summary: 'only to and from sign and magnitude', parameters: { VARIANT: UNITS.signMagnitude } },
    'ones-complement': { summary: "only to and from ones' complement", parameters: { VARIANT: UNITS.ones } },
    biased: { summary: 'only to and from a bias of 2^(W-1) - 1', parameters: { VARIANT: UNITS.biased } },
    'diminished-one': { summary: 'only to and from diminished-one', parameters: { VARIANT: UNITS.diminished } },
    decimal: { summary: 'only 8421 digits to and from 2421 and Gray', parameters: { VARIANT: UNITS.decimal } },
    resize: { summary: 'only the resizer, from 8.8 to 4.4 bits', parameters: { VARIANT: UNITS.resize, OUT_W: 8 } },
  },
  conflict: ({ W, VARIANT, OUT_W }) =>
    OUT_W !== W && VARIANT !== UNITS.resize ? 'OUT_W must be W unless VARIANT is 6' : undefined,
  configure,
});
