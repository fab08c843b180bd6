import { binaryFloat } from '../../../formats/binary-float.ts';
import { integer } from '../../../formats/fixed.ts';
import { pow2, unsigned } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import { type Behaviour, below, defineCore, type Operation, type Port } from '../../../spec/spec.ts';
import { logarithmFormat } from './logarithm-format.ts';
import { type HighradixPowWire, highradixPowModel, OP } from './model.ts';
import { highradixPowReference } from './reference.ts';
import { type HighradixPowParameters, type Sizes, sizesOf } from './units.ts';

/** A sum of worst cases, in ulp of a significand just below 2. */
function worstCase({ FW, B, NE, NL, PE }: Sizes): number {
  // Relative errors in units of r^-NE. With an even count of steps, the square of the first linear digit shows.
  const curvature = (steps: number, early: number): number => (steps % 2 ? 0.02 : (steps > 4 ? 0.63 : early) ** 2 / 2);
  const log = 0.5 + 0.5 * Math.LN2 + curvature(NL, 0.67) + 0.05;
  const exp = 0.6 + 2 ** (B - 12) + curvature(NE, 1) + (1.7 * NE + 2) * 2 ** (NE * B - PE);
  return 0.5 + (log + exp) * 2 ** (FW + 1 - NE * B);
}

function configure(parameters: HighradixPowParameters): Behaviour<HighradixPowWire> {
  const sizes = sizesOf(parameters);
  const { EW, FW, B, GAMMA, NE, NL } = sizes;
  const float = binaryFloat(EW, FW);
  const whole = integer(GAMMA * B + 2, true);
  const logarithm = logarithmFormat(EW + 1, NL * B);
  const largestPower = 2 ** (GAMMA * B);
  const reference = highradixPowReference(float, logarithm, largestPower);
  const bound = Math.ceil(4 * worstCase(sizes)) / 4;
  const x: Port = { name: 'x', format: float, summary: 'a subnormal counts as zero' };
  const typed = (text: number): bigint => float.parse(`${text}`);

  /** An x within `reach` binades of 1, often at an end of a cell of the first table. */
  function sampleBase(random: Random, reach: number): bigint {
    if (random.chance(0.15)) return float.sample(random);
    const cellEnd = (random.bits(B + 1) << BigInt(FW - B - 1)) - random.bits(1);
    const fraction = random.chance(0.75) ? random.bits(FW) : unsigned(cellEnd, FW);
    const exponent = Math.max(1, float.bias + random.between(-reach - 1, reach));
    return float.join({ negative: random.chance(0.2), exponent, fraction });
  }

  function operation(name: keyof typeof OP, summary: string, steps: number) {
    return {
      name,
      summary,
      select: { op: OP[name] },
      inputs: [x],
      outputs: [{ name: 'result', format: float, summary }],
      contract: `error below ${bound} ulp for normal results; special values as in IEEE 754`,
      bounds: { result: below(bound) },
      timing: { latency: steps + 3, cyclesPerResult: steps },
      reference: (operands, { result = 0n }) => reference[name](operands.x, whole.toNumber(operands.y), result),
    } satisfies Partial<Operation<HighradixPowWire>>;
  }

  const pow = operation('pow', 'x to the power y', NE + GAMMA + 4);
  return {
    inputs: { op: 2, x: float.width, y: whole.width },
    outputs: { result: float.width, logarithm: logarithm.width },
    flags: {
      invalid: 'y is out of range, x is a signalling NaN, or there is no real result; the result is NaN',
      divide_by_zero: 'the logarithm or a negative power of zero; the result is infinite',
      overflow: 'the result is too large, and becomes infinite',
      underflow: 'a subnormal x, or a result below the normal range, became zero',
    },
    timing: pow.timing,
    model: highradixPowModel(sizes),
    operations: [
      {
        ...pow,
        inputs: [x, { name: 'y', format: whole, summary: 'the exponent' }],
        domain: `|y| <= ${largestPower}`,
        corners: [10, largestPower, largestPower + 1, -largestPower, -largestPower - 1].flatMap((y) =>
          [1.5, -1, 0.99].map((base) => ({ x: typed(base), y: BigInt(y) })),
        ),
        sample(random) {
          const y = random.between(-largestPower, largestPower) >> random.pick([0, 0, GAMMA * B - 3]);
          const nearOne = typed(1) + BigInt(random.between(-1, 1)) * random.bits(random.between(1, FW));
          const base = random.chance(0.25) ? nearOne : sampleBase(random, Math.floor(float.bias / (Math.abs(y) || 1)));
          return { x: base, y: BigInt(y) };
        },
      },
      {
        ...operation('root', 'the y-th root of x', NE + 4),
        inputs: [x, { name: 'y', format: whole, summary: 'the order of the root' }],
        domain: '1 <= y <= 16, and y odd for a negative x',
        corners: [2n, 3n, 16n, 17n].flatMap((y) => [27, -8, 4096].map((base) => ({ x: typed(base), y }))),
        sample: (random) => ({ x: sampleBase(random, float.bias), y: BigInt(random.between(1, 16)) }),
      },
      {
        ...operation('log2', 'the base-2 logarithm of x', NL),
        outputs: [{ name: 'result', wire: 'logarithm', format: logarithm, summary: 'log2 x, in fixed point' }],
        domain: 'x >= 0',
        contract: `error below 2 ulp (2^-${NL * B - 1}) and exact for powers of two; special values as in IEEE 754`,
        bounds: { result: below(2) },
        sample: (random) => ({ x: sampleBase(random, float.bias) }),
      },
      {
        ...operation('exp2', '2 to the power x', NE + 2),
        domain: 'every x',
        corners: [float.bias + 1, 1 - float.bias, -float.bias - 1, 0.5, -0.5].flatMap((edge) =>
          [-1n, 0n, 1n].map((offset) => ({ x: typed(edge) + offset })),
        ),
        sample: (random) => ({ x: sampleBase(random, EW - 1) ^ (random.bits(1) * pow2(EW + FW)) }),
      },
    ],
  };
}

export const highradixPow = defineCore({
  name: 'highradix-pow',
  family: 'explog',
  summary: 'Floating-point integer power, root, log2 and exp2, by overlapped high-radix recurrences',
  source:
    'J.-A. Piñeiro, M. D. Ercegovac, J. D. Bruguera, "Algorithm and Architecture for Logarithm, Exponential, and ' +
    'Powering Computation", IEEE Transactions on Computers 53(9), 2004',
  module: 'sa_highradix_pow',
  revision: 1,
  parameters: {
    EW: { summary: 'exponent bits', min: 5, max: 11, default: 8 },
    FW: { summary: 'fraction bits', min: 10, max: 52, default: 23 },
    B: { summary: 'bits per step: the radix is 2^B', min: 5, max: 8, default: 7 },
    GAMMA: { summary: 'digits of y: powers reach 2^(GAMMA B)', min: 1, max: 2, default: ({ B }) => (B < 7 ? 2 : 1) },
  },
  presets: {
    binary64: { summary: 'double precision, in 13 steps', parameters: { EW: 11, FW: 52 } },
    r32: { summary: 'radix 32: small tables, powers up to 1024, 12 steps', parameters: { B: 5 } },
  },
  conflict: ({ EW, FW }) => (FW > 2 ** (EW - 1) - 4 ? 'FW must be at most the exponent bias less 3' : undefined),
  configure,
});
