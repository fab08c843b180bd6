import { diminishedResidue, residue } from '../../../formats/residue.ts';
import { type Behaviour, defineCore } from '../../../spec/spec.ts';
import { type ModAdderParameters, modAdderModel, VARIANTS } from './model.ts';
import { modAdderReference } from './reference.ts';

const LARGEST_ROM_MODULUS = 1024;

const isPowerOfTwo = (value: number): boolean => value > 1 && (value & (value - 1)) === 0;

function conflict({ VARIANT, M }: ModAdderParameters): string | undefined {
  if (VARIANT === VARIANTS.rom && M > LARGEST_ROM_MODULUS) return `M must be at most ${LARGEST_ROM_MODULUS} for a ROM`;
  if (VARIANT === VARIANTS.mersenne && !isPowerOfTwo(M + 1)) return 'M must be one below a power of two';
  if (VARIANT === VARIANTS.fermat && !isPowerOfTwo(M - 1)) return 'M must be odd and one above a power of two';
  return undefined;
}

function configure(parameters: ModAdderParameters): Behaviour<'a' | 'b'> {
  const { VARIANT, M } = parameters;
  const isDiminished = VARIANT === VARIANTS.fermat;
  const format = isDiminished ? diminishedResidue(M) : residue(M);
  const { width } = format;

  return {
    inputs: { a: width, b: width },
    outputs: { sum: width },
    flags: { invalid: `the code of an operand is ${M} or more` },
    timing: { latency: VARIANT === VARIANTS.mux ? 1 : VARIANT === VARIANTS.pipelined ? 3 : 2, cyclesPerResult: 1 },
    model: modAdderModel(parameters),
    operations: [
      {
        name: 'add',
        summary: `(a + b) mod ${M}`,
        inputs: [
          { name: 'a', format, summary: 'the first operand' },
          { name: 'b', format, summary: 'the second operand' },
        ],
        outputs: [{ name: 'sum', format, summary: `below ${M}` }],
        domain: `operands below ${M}`,
        contract: 'exact',
        bounds: {},
        reference: (operands) => modAdderReference(BigInt(M), BigInt(isDiminished), operands),
      },
    ],
  };
}

export const modAdder = defineCore({
  name: 'mod-adder',
  family: 'arith',
  summary: 'Addition modulo a constant: by multiplexer, ROM or end-around carry',
  source: 'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", sections 2.2.1 and 2.3.2',
  module: 'sa_mod_adder',
  revision: 1,
  parameters: {
    VARIANT: { summary: '0 multiplexer, 1 pipelined, 2 ROM, 3 M = 2^b - 1, 4 M = 2^b + 1', min: 0, max: 4, default: 0 },
    M: {
      summary: 'the modulus, which also sets the width of the ports',
      min: 2,
      max: 2 ** 30,
      default: ({ VARIANT }) => (VARIANT === VARIANTS.mersenne ? 255 : VARIANT === VARIANTS.fermat ? 257 : 251),
    },
  },
  presets: {
    pipelined: { summary: 'the multiplexer form in three stages', parameters: { VARIANT: VARIANTS.pipelined } },
    rom: { summary: 'a table in block RAM corrects the sum', parameters: { VARIANT: VARIANTS.rom } },
    mersenne: { summary: 'modulo 255, by an end-around carry', parameters: { VARIANT: VARIANTS.mersenne } },
    fermat: { summary: 'modulo 257, in diminished-one code', parameters: { VARIANT: VARIANTS.fermat } },
  },
  conflict,
  configure,
});
