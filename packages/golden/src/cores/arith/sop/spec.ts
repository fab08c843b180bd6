import { integer } from '../../../formats/fixed.ts';
import { fixedList } from '../../../formats/fixed-list.ts';
import { clog2 } from '../../../math/bits.ts';
import { productTreeLatency } from '../../../math/product-tree.ts';
import { type Behaviour, defineCore, type ParameterSpec, type Port, type Timing } from '../../../spec/spec.ts';
import { coefficientsOf, DISTRIBUTED, MAC, MAC_DSP, type SopOperands, type SopParameters, sopModel } from './model.ts';
import { sopReference } from './reference.ts';

const MOST_CONSTANTS = 16;
/** Daubechies's low-pass filters of 4 and 8 taps, times 128. */
const FOUR_TAPS = [62, 107, 29, -17];
const EIGHT_TAPS = [29, 92, 81, -4, -24, 4, 4, -1];

const byConstant = <T>(values: readonly T[]): Record<`C${number}`, T> =>
  Object.fromEntries(values.map((value, term) => [`C${term}`, value]));

function constant(term: number): ParameterSpec<keyof SopParameters> {
  return { summary: `DA: coefficient ${term}`, min: -(2 ** 23), max: 2 ** 24 - 1, default: FOUR_TAPS[term] ?? 0 };
}

function conflict(parameters: SopParameters): string | undefined {
  const { VARIANT, N, W, WC, SIGNED, BITS } = parameters;
  if (VARIANT !== DISTRIBUTED) return undefined;
  if (N > MOST_CONSTANTS) return `N must be at most ${MOST_CONSTANTS} in distributed arithmetic`;
  if (WC > 24) return 'WC must be at most 24 in distributed arithmetic';
  if (W % BITS !== 0) return 'BITS must be a divisor of W';
  const { min, max } = integer(WC, SIGNED === 1);
  const misfit = coefficientsOf(parameters).findIndex((value) => value < min || value > max);
  return misfit < 0 ? undefined : `C${misfit} must be a value of WC bits, from ${min} to ${max}`;
}

function timing({ VARIANT, N, W, WC, SIGNED, TABLE, BITS }: SopParameters): Timing {
  if (VARIANT !== DISTRIBUTED) {
    return { latency: (VARIANT === MAC_DSP ? 2 : productTreeLatency(WC, SIGNED === 1)) + N + 1, cyclesPerResult: N };
  }
  const steps = W / BITS;
  const lookup = 1 + clog2(Math.ceil(N / TABLE)) + clog2(BITS);
  const accumulation = steps === 1 ? 0 : steps + (SIGNED && BITS === 1 ? 2 : 1);
  return { latency: lookup + accumulation, cyclesPerResult: steps };
}

function configure(parameters: SopParameters): Behaviour<keyof SopOperands> {
  const { VARIANT, N, W, WC, K, SIGNED } = parameters;
  const [sample, weight] = [integer(W, SIGNED === 1), integer(WC, SIGNED === 1)];
  const [samples, weights, sum] = [fixedList(sample, N), fixedList(weight, N), integer(W + WC + K, SIGNED === 1)];
  const constants = VARIANT === DISTRIBUTED ? coefficientsOf(parameters) : undefined;
  const macPorts: Port[] = [
    { name: 'c', format: weights, summary: 'the coefficients' },
    { name: 'addend', format: sum, summary: 'where the sum starts, such as an earlier sum', default: '0' },
  ];

  return {
    inputs: { x: samples.width, c: constants ? 1 : weights.width, addend: constants ? 1 : sum.width },
    outputs: { sum: sum.width },
    flags: { overflow: 'the sum does not fit, and has wrapped' },
    timing: timing(parameters),
    model: sopModel(parameters),
    operations: [
      {
        name: 'sop',
        summary: constants ? `the sum of c[n] x[n], with c = ${constants.join(', ')}` : 'addend plus each c[n] x[n]',
        inputs: [{ name: 'x', format: samples, summary: 'the data' }, ...(constants ? [] : macPorts)],
        outputs: [{ name: 'sum', format: sum, summary: 'with all its low bits' }],
        domain: 'sums that fit',
        contract: 'exact',
        bounds: {},
        // The largest and the smallest sum of these constants.
        corners: [1n, -1n].map((sign) => ({
          x: samples.join((constants ?? []).map((value) => (sign * value > 0n ? sample.max : sample.min))),
        })),
        reference: ({ x, c, addend }) =>
          sopReference(samples.split(x), constants ?? weights.split(c), constants ? 0n : sum.raw(addend), sum),
      },
    ],
  };
}

export const sop = defineCore<keyof SopParameters>({
  name: 'sop',
  family: 'arith',
  summary: 'Exact sum of products: multiply-accumulate, or distributed arithmetic for constant coefficients',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.8',
  module: 'sa_sop',
  revision: 1,
  parameters: {
    VARIANT: { summary: '0: MAC in logic; 1: on a DSP; 2: distributed arithmetic (DA)', min: 0, max: 2, default: MAC },
    N: { summary: 'terms; at most 16 in DA', min: 1, max: 64, default: 4 },
    W: { summary: 'bits of each x', min: 2, max: 32, default: ({ VARIANT }) => (VARIANT === DISTRIBUTED ? 8 : 16) },
    WC: {
      summary: 'bits of each coefficient; at most 24 in DA',
      min: 2,
      max: 32,
      default: ({ VARIANT, W }) => (VARIANT === DISTRIBUTED ? 8 : W),
    },
    K: {
      summary: "bits of the sum beyond a product's",
      min: 0,
      max: 16,
      default: ({ VARIANT, N }) => (VARIANT === DISTRIBUTED ? clog2(N) : 8),
    },
    SIGNED: { summary: "1: two's complement; 0: everything unsigned", min: 0, max: 1, default: 1 },
    TABLE: { summary: 'DA: terms per table', min: 1, max: 8, default: 4 },
    BITS: { summary: 'DA: bits of each x per cycle; a divisor of W', min: 1, max: 32, default: 1 },
    ...byConstant(Array.from({ length: MOST_CONSTANTS }, (_, term) => constant(term))),
  },
  presets: {
    'mac-dsp': { summary: 'the MAC on a DSP block', parameters: { VARIANT: MAC_DSP } },
    da: { summary: 'distributed arithmetic: 4 terms of 8 bits, a bit per cycle', parameters: { VARIANT: DISTRIBUTED } },
    'da-unsigned': {
      summary: 'the same on unsigned numbers',
      parameters: { VARIANT: DISTRIBUTED, SIGNED: 0, C3: 17 },
    },
    'da-split': {
      summary: '8 terms in two tables',
      parameters: { VARIANT: DISTRIBUTED, N: 8, ...byConstant(EIGHT_TAPS) },
    },
    'da-two-bit': { summary: 'two bits per cycle', parameters: { VARIANT: DISTRIBUTED, BITS: 2 } },
    'da-parallel': { summary: 'a table per bit: a sum per cycle', parameters: { VARIANT: DISTRIBUTED, BITS: 8 } },
  },
  conflict,
  configure,
});
