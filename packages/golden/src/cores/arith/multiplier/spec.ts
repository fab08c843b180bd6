import { complex } from '../../../formats/complex.ts';
import { integer } from '../../../formats/fixed.ts';
import { type Behaviour, defineCore, type Timing } from '../../../spec/spec.ts';
import { type MultiplierParameters, multiplierModel } from './model.ts';
import { complexProductReference, productReference } from './reference.ts';
import { VARIANTS, variantCode } from './variants.ts';

const usesTables = (variant: number): boolean => variant >= variantCode('rom-blocks');

function conflict({ VARIANT, W, WB, SIGNED, COMPLEX, LEVEL_REGS }: MultiplierParameters): string | undefined {
  if (usesTables(VARIANT) && W > 10) return 'W must be at most 10 with tables';
  if (WB !== W && (VARIANT > variantCode('bit-serial') || COMPLEX)) return 'WB must be W in this variant';
  if (COMPLEX && VARIANT > variantCode('dsp')) return 'VARIANT must be 0 or 1 with COMPLEX';
  if (COMPLEX && !SIGNED) return 'SIGNED must be 1 with COMPLEX';
  const isWallace = VARIANT === variantCode('wallace') || VARIANT === variantCode('booth-wallace');
  return LEVEL_REGS && !isWallace ? 'LEVEL_REGS must be 0 without a Wallace tree' : undefined;
}

function configure(parameters: MultiplierParameters): Behaviour<'a' | 'b'> {
  const { VARIANT, W, WB, SIGNED, COMPLEX } = parameters;
  const [left, right] = [integer(W, SIGNED === 1), integer(WB, SIGNED === 1)];
  const pair = complex(left);
  const [a, b] = COMPLEX ? [pair, pair] : [left, right];
  const product = COMPLEX ? complex(integer(2 * W + 1, true)) : integer(W + WB, SIGNED === 1);
  const mostNegative = pair.join(left.min, left.min);

  return {
    inputs: { a: a.width, b: b.width },
    outputs: { product: product.width },
    flags: {},
    timing: VARIANTS[VARIANT]?.timing(parameters) as Timing,
    model: multiplierModel(parameters),
    operations: [
      {
        name: 'mul',
        summary: 'a times b',
        inputs: [
          { name: 'a', format: a, summary: 'the multiplicand' },
          { name: 'b', format: b, summary: 'the multiplier' },
        ],
        outputs: [{ name: 'product', format: product, summary: 'with all its bits' }],
        domain: 'every pair',
        contract: 'exact',
        bounds: {},
        corners: COMPLEX
          ? [mostNegative, pair.join(left.min, left.max)].map((other) => ({ a: mostNegative, b: other }))
          : [{ a: 5n, b: 11n }, ...[5n, -5n].flatMap((five) => [9n, -9n].map((nine) => ({ a: five, b: nine })))],
        reference: (operands) =>
          COMPLEX
            ? complexProductReference(operands.a, operands.b, W)
            : productReference(left.raw(operands.a), right.raw(operands.b), W + WB),
      },
    ],
  };
}

export const multiplier = defineCore({
  name: 'multiplier',
  family: 'arith',
  summary: 'Exact product, real or complex: sequential, array, tree, block and square-table multipliers',
  source:
    'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.4; ' +
    '"Arithmetic Basics", section 3.3.4',
  module: 'sa_multiplier',
  revision: 1,
  parameters: {
    VARIANT: { summary: '0: the radix-4 adder tree; the presets name the others', min: 0, max: 14, default: 0 },
    W: { summary: 'bits of a', min: 4, max: 64, default: ({ VARIANT }) => (usesTables(VARIANT) ? 8 : 16) },
    WB: { summary: 'bits of b; real variants 0 to 4 let it differ from W', min: 4, max: 64, default: ({ W }) => W },
    SIGNED: { summary: "1: two's complement; 0: unsigned", min: 0, max: 1, default: 1 },
    COMPLEX: { summary: '1: complex, from four products; 2: from three. Variants 0 and 1', min: 0, max: 2, default: 0 },
    LEVEL_REGS: { summary: '1: a register behind each level of a Wallace tree', min: 0, max: 1, default: 0 },
  },
  presets: {
    ...Object.fromEntries(
      VARIANTS.map(({ name, summary }, VARIANT) => [name, { summary, parameters: { VARIANT } }] as const).slice(1),
    ),
    'wallace-pipelined': {
      summary: 'a Wallace tree with a register behind each level',
      parameters: { VARIANT: variantCode('wallace'), LEVEL_REGS: 1 },
    },
    w8: { summary: 'the default at 8 bits, to compare the tables with', parameters: { W: 8 } },
    complex4: { summary: 'complex, from four adder trees', parameters: { COMPLEX: 1 } },
    complex3: { summary: 'complex, from three adder trees', parameters: { COMPLEX: 2 } },
  },
  conflict,
  configure,
});
