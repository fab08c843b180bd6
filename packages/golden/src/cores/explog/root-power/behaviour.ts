import { pow2 } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, type Bits } from '../../../spec/spec.ts';
import { type Build, EXPONENT, MANTISSA, PORT_FRACTION } from './builds.ts';
import { type Pipelines, rootPowerModel } from './model.ts';
import { rootPowerReference } from './reference.ts';

/** What each pipeline can add at worst to the natural logarithm of what it gives. */
export interface WorstCases {
  readonly log: number;
  readonly divide: number;
  readonly exp: number;
}

/** The relative error is at most 2 to the minus this. */
function accurateBits(build: Build, { log, divide, exp }: WorstCases): number {
  const scaled = build.name === 'root' ? log / build.nMin + divide : log * build.nMax;
  return Math.floor(-Math.log2(Math.expm1(scaled + exp + 2 ** -PORT_FRACTION)));
}

const raw = (value: number): bigint => BigInt(Math.round(value * 2 ** PORT_FRACTION));

function sample(build: Build, random: Random): Bits<'x' | 'n'> {
  const length = random.between(0, build.x.width - 1);
  const x = random.chance(0.85) ? pow2(length) + random.bits(length) : build.x.sample(random);
  const n = build.nMin * (build.nMax / build.nMin) ** random.fraction();
  // The error of the logarithm counts most in the lowest root and the highest power.
  const hardest = build.name === 'root' ? build.nMin : build.nMax;
  return { x, n: raw(random.chance(0.7) ? n : random.pick([hardest, Math.round(n)])) };
}

/** Everything that the two cores have in common, as users see it. */
export function rootPowerBehaviour(
  build: Build,
  pipelines: Pipelines,
  worstCases: WorstCases,
  latency: number,
): Behaviour<'x' | 'n'> {
  const bits = accurateBits(build, worstCases);
  const [low, high] = [raw(build.nMin), raw(build.nMax)];
  const formula = build.name === 'root' ? 'x^(1/n)' : 'x^n';
  return {
    inputs: { x: build.x.width, n: build.n.width },
    outputs: { result: build.result.width, mantissa: MANTISSA.width, exponent: EXPONENT.width },
    flags: {
      invalid: 'x is 0 or n is out of range; the result is 0',
      overflow: 'a power does not fit, and saturates; mantissa and exponent are still right',
    },
    timing: { latency, cyclesPerResult: 1 },
    model: rootPowerModel(build, pipelines),
    operations: [
      {
        name: build.name,
        summary: formula,
        inputs: [
          { name: 'x', format: build.x, summary: 'the base' },
          { name: 'n', format: build.n, summary: 'need not be whole' },
        ],
        outputs: [
          { name: 'result', format: build.result, summary: formula },
          { name: 'mantissa', format: MANTISSA, summary: 'the result is also mantissa * 2^exponent' },
          { name: 'exponent', format: EXPONENT, summary: 'see mantissa' },
        ],
        domain: `x > 0 and ${build.nMin} <= n <= ${build.nMax}`,
        contract:
          `relative error at most 2^-${bits}, and in result one last place more; ` +
          `reported in units of 2^-${bits} of the true result`,
        bounds: { result: atMost(1), mantissa: atMost(1) },
        corners: [1n, raw(0.01), raw(1) - 1n, raw(1), raw(4), raw(67.55), raw(111.43), build.x.max].flatMap((x) =>
          [low - 1n, low, raw(4.78), high, high + 1n].map((n) => ({ x, n })),
        ),
        sample: (random) => sample(build, random),
        reference: (operands, results) => rootPowerReference(build, 2 ** -bits, operands, results),
      },
    ],
  };
}
