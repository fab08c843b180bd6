import { integer } from '../../../formats/fixed.ts';
import { signedDigitInteger } from '../../../formats/signed-digits.ts';
import { atMost, type Behaviour, defineCore } from '../../../spec/spec.ts';
import { type SdAdderParameters, sdAdderModel } from './model.ts';
import { sdAdderReference } from './reference.ts';

function configure(parameters: SdAdderParameters): Behaviour<'a' | 'b'> {
  const { W, CONVERT } = parameters;
  const operand = signedDigitInteger(W);
  const sum = CONVERT ? integer(W + 2, true) : signedDigitInteger(W + 1);

  return {
    inputs: { a: operand.width, b: operand.width },
    outputs: { sum: sum.width },
    flags: {},
    timing: { latency: 1 + CONVERT, cyclesPerResult: 1 },
    model: sdAdderModel(parameters),
    operations: [
      {
        name: 'add',
        summary: 'a + b',
        inputs: [
          { name: 'a', format: operand, summary: 'a raw pattern chooses the digits' },
          { name: 'b', format: operand, summary: 'swap its halves to subtract', default: '0' },
        ],
        outputs: [{ name: 'sum', format: sum, summary: 'always fits' }],
        domain: 'all operands',
        contract: 'exact in value',
        bounds: { sum: atMost(0) },
        reference: (operands) => sdAdderReference(operand, operands),
      },
    ],
  };
}

export const sdAdder = defineCore({
  name: 'sd-adder',
  family: 'arith',
  summary: 'Carry-free addition of signed digits, with a delay that is the same at any width',
  source:
    'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", table 2.2; ' +
    '"Arithmetic Basics", section 3.4.1',
  module: 'sa_sd_adder',
  revision: 1,
  parameters: {
    W: { summary: 'digits of each operand', min: 2, max: 128, default: 16 },
    VARIANT: { summary: '0 two rows of full adders, 1 table of interim sums and carries', min: 0, max: 1, default: 0 },
    CONVERT: { summary: "1: the sum leaves in two's complement, one cycle later", min: 0, max: 1, default: 0 },
  },
  presets: {
    table: { summary: 'an interim sum and a carry per digit, chosen by the digits below', parameters: { VARIANT: 1 } },
    binary: { summary: "the sum converted to two's complement", parameters: { CONVERT: 1 } },
  },
  configure,
});
