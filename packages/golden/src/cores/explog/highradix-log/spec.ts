import { fixed } from '../../../formats/fixed.ts';
import { pow2 } from '../../../math/bits.ts';
import { type Behaviour, below, defineCore } from '../../../spec/spec.ts';
import { type HighradixLogParameters, highradixLogModel, sizesOf } from './model.ts';
import { highradixLogReference } from './reference.ts';

/** A sum of worst cases, in ulp. It is below 1 at every setting. */
function worstCase(parameters: HighradixLogParameters): number {
  const { W, B } = parameters;
  const { N, tables, P, folds } = sizesOf(parameters);
  const unresolved = folds ? 2 ** -P : 0.51 * 2 ** (-B * N);
  // ln(1 + u) = u is off by u^2 / 2, where u is the first digit past the table: the second is at most 0.4 r, and later
  // ones 0.67 r.
  const linear = ((tables === 1 ? 0.4 : 0.67) ** 2 / 2) * 2 ** (-2 * B * tables);
  const rounded = (tables / 2 + (N > 2 ? 2 ** -B : 0)) * 2 ** -P;
  return 0.5 + (unresolved + linear + rounded) * 2 ** W;
}

function configure(parameters: HighradixLogParameters): Behaviour<'x' | 'y'> {
  const { W, B, YI } = parameters;
  const { N } = sizesOf(parameters);
  const x = fixed({ width: W + 1, fraction: W, signed: false });
  const y = fixed({ width: W + YI, fraction: W, signed: true });
  const result = fixed({ width: W + YI + 1, fraction: W, signed: true });
  const bound = Math.ceil(4 * worstCase(parameters)) / 4;
  const cell = W - B - 1;

  return {
    inputs: { x: x.width, y: y.width },
    outputs: { result: result.width },
    flags: { invalid: 'x is below 1; the result is 0' },
    timing: { latency: N + 2, cyclesPerResult: N },
    model: highradixLogModel(parameters),
    operations: [
      {
        name: 'ln',
        summary: 'y + ln x',
        inputs: [
          { name: 'x', format: x, summary: 'a significand' },
          { name: 'y', format: y, summary: 'added to the logarithm, such as E ln 2 for x * 2^E', default: '0' },
        ],
        outputs: [{ name: 'result', format: result, summary: 'y + ln x' }],
        domain: '1 <= x < 2',
        contract: `error below ${bound} ulp; ln 1 is exactly 0`,
        bounds: { result: below(bound) },
        corners: [{ x: 3n * pow2(W - 1) }, { x: pow2(W) + 1n }, { x: pow2(W) - 1n }],
        sample(random) {
          // The second digit is largest at the ends of a cell of the first table.
          const low = random.chance(0.7) ? random.bits(cell) : random.pick([0n, pow2(cell) - 1n]);
          return {
            x: pow2(W) + (random.bits(B + 1) << BigInt(cell)) + low,
            y: random.chance(0.5) ? 0n : y.sample(random),
          };
        },
        reference: (operands) => highradixLogReference(x, y, operands),
      },
    ],
  };
}

export const highradixLog = defineCore({
  name: 'highradix-log',
  family: 'explog',
  summary: 'Natural logarithm of a significand, up to 10 bits per cycle, with selection by rounding',
  source:
    'J.-A. Piñeiro, M. D. Ercegovac, J. D. Bruguera, "High-Radix Logarithm with Selection by Rounding: Algorithm ' +
    'and Implementation", Journal of VLSI Signal Processing 40, 2005',
  module: 'sa_highradix_log',
  revision: 1,
  parameters: {
    W: { summary: 'fraction bits of x, y and the result', min: 12, max: 64, default: 32 },
    B: { summary: 'bits per iteration: the radix is 2^B', min: 3, max: 10, default: 7 },
    YI: { summary: 'integer bits of y, with its sign', min: 1, max: 16, default: 8 },
  },
  presets: {
    r8: { summary: 'radix 8: 11 iterations', parameters: { B: 3 } },
    r32: { summary: 'radix 32: 7 iterations', parameters: { B: 5 } },
    r256: { summary: 'radix 256: 4 iterations', parameters: { B: 8 } },
    r1024: { summary: 'radix 1024: 4 iterations', parameters: { B: 10 } },
    ice40: { summary: '24 bits at radix 32, for iCE40', parameters: { W: 24, B: 5 } },
  },
  configure,
});
