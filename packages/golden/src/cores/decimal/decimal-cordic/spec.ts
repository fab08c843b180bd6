import { bcdFixed } from '../../../formats/bcd-fixed.ts';
import { randomDigits } from '../../../formats/decimal-float.ts';
import { pow10 } from '../../../math/decimal-digits.ts';
import type { Random } from '../../../random.ts';
import { atMost, type Behaviour, type Bits, defineCore } from '../../../spec/spec.ts';
import { DIGITS, precisionConflict } from '../precision.ts';
import { type DecimalCordicParameters, decimalCordicModel } from './model.ts';
import { decimalCordicReference } from './reference.ts';

type Input = 'x' | 'y' | 'angle';

function configure(parameters: DecimalCordicParameters): Behaviour<Input> {
  const { DIGITS: digits, EXTRA } = parameters;
  const format = bcdFixed(digits);
  const { width } = format;
  const bound = atMost(EXTRA ? 0.65 : 1.6);
  const cycles = 2 * (digits + EXTRA) + 3;
  const one = format.parse('1');
  const edgeAngles = [-8n, -6n, -3n, 0n, 3n, 6n, 8n].flatMap((tenths) =>
    [-1n, 0n].map((units) => format.fromRaw(tenths * pow10(digits - 1) + units)),
  );

  function sample(random: Random): Bits<Input> {
    const rest = random.chance(0.85) ? randomDigits(random, digits - 3) : BigInt(random.between(-2, 2));
    const angle = format.fromRaw(BigInt(random.between(-800, 799)) * pow10(digits - 3) + rest);
    return random.chance(0.25)
      ? { x: one, y: 0n, angle }
      : { x: format.sample(random), y: format.sample(random), angle };
  }

  return {
    inputs: { x: width, y: width, angle: width },
    outputs: { x: width, y: width },
    flags: { invalid: 'an operand is not BCD or is outside the domain; the results are zero' },
    timing: { latency: cycles, cyclesPerResult: cycles },
    model: decimalCordicModel(parameters),
    operations: [
      {
        name: 'rotate',
        summary: 'turns (x, y) anticlockwise; (1, 0) gives the cosine and the sine',
        inputs: [
          { name: 'x', format, summary: 'from -1 to 1' },
          { name: 'y', format, summary: 'from -1 to 1' },
          { name: 'angle', format, summary: 'in radians' },
        ],
        outputs: [
          { name: 'x', format, summary: 'x cos(angle) - y sin(angle)' },
          { name: 'y', format, summary: 'y cos(angle) + x sin(angle)' },
        ],
        domain: 'x and y from -1 to 1, and an angle from -0.8 up to 0.8',
        contract: `error at most ${bound.limit} ulp, where an ulp is 1e-${digits}`,
        bounds: { x: bound, y: bound },
        corners: edgeAngles.map((angle) => ({ x: one, y: format.parse('-1'), angle })),
        sample,
        reference: decimalCordicReference(format),
      },
    ],
  };
}

export const decimalCordic = defineCore({
  name: 'decimal-cordic',
  family: 'decimal',
  summary: 'Rotation, sine and cosine in BCD: radix-10 CORDIC with selection by rounding',
  source:
    'A. Kaivani, G. Jaberipur, "Decimal CORDIC Rotation based on Selection by Rounding: Algorithm and Architecture", ' +
    'The Computer Journal 54(11), 2011',
  module: 'sa_decimal_cordic',
  revision: 1,
  parameters: {
    DIGITS,
    EXTRA: { summary: 'steps beyond DIGITS in each phase', min: 0, max: 1, default: 1 },
  },
  presets: {
    paper: { summary: "the paper's 35 cycles, at 1.6 ulp", parameters: { EXTRA: 0 } },
    d7: { summary: '7 digits', parameters: { DIGITS: 7 } },
    d34: { summary: '34 digits', parameters: { DIGITS: 34 } },
  },
  conflict: precisionConflict,
  configure,
});
