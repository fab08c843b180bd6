import { integer } from '../../../formats/fixed.ts';
import { pow2 } from '../../../math/bits.ts';
import type { Random } from '../../../random.ts';
import { type Behaviour, type Bits, defineCore, type Operation } from '../../../spec/spec.ts';
import { type AdderParameters, type AdderWire, adderModel } from './model.ts';
import { adderReference } from './reference.ts';

const LOOKAHEAD = 1;
const PIPELINED = 4;
const WIDEST_LOOKAHEAD = 64;

function configure(parameters: AdderParameters): Behaviour<AdderWire> {
  const { W, VARIANT, SIGNED, SATURATE, SEGMENT } = parameters;
  const word = integer(W, SIGNED === 1);
  const bit = integer(1, false);
  const misfit = SATURATE ? 'saturates' : 'wraps';

  /** Independent operands rarely carry far, so half of the pairs propagate at all but two places. */
  function sample(random: Random, subtracts: boolean): Partial<Bits<AdderWire>> {
    const a = word.sample(random);
    const stops = pow2(random.between(0, W)) ^ pow2(random.between(0, W));
    const b = random.chance(0.5) ? word.sample(random) : (subtracts ? a : ~a) ^ stops;
    return { a, b, carry: random.bits(1) };
  }

  function operation(name: string, subtracts: boolean): Operation<AdderWire> {
    const carry = subtracts ? 'borrow' : 'carry';
    return {
      name,
      summary: subtracts ? 'a - b - carry' : 'a + b + carry',
      select: { op: BigInt(subtracts) },
      inputs: [
        { name: 'a', format: word, summary: 'the first operand' },
        { name: 'b', format: word, summary: 'the second operand' },
        { name: 'carry', format: bit, summary: `the ${carry} from a lower word`, default: '0' },
      ],
      outputs: [
        { name: 'sum', format: word, summary: `${misfit} if it does not fit` },
        { name: 'carry', format: bit, summary: `the ${carry} to a higher word` },
      ],
      domain: 'all operands',
      contract: `exact; a sum that does not fit ${misfit}`,
      bounds: {},
      sample: (random) => sample(random, subtracts),
      reference: (operands) => adderReference(word, SATURATE === 1, subtracts ? -1n : 1n, operands),
    };
  }

  return {
    inputs: { op: 1, a: W, b: W, carry: 1 },
    outputs: { sum: W, carry: 1 },
    flags: { overflow: 'the true sum does not fit' },
    timing: { latency: (VARIANT === PIPELINED ? Math.ceil(W / SEGMENT) : 1) + SATURATE, cyclesPerResult: 1 },
    model: adderModel(parameters),
    operations: [operation('add', false), operation('sub', true)],
  };
}

export const adder = defineCore({
  name: 'adder',
  family: 'arith',
  summary: 'Binary add and subtract: ripple, three kinds of lookahead, or pipelined',
  source:
    'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.3; ' +
    '"Arithmetic Basics", sections 3.3.1 to 3.3.3',
  module: 'sa_adder',
  revision: 1,
  parameters: {
    W: { summary: 'bits of the operands and the sum', min: 2, max: 128, default: 32 },
    VARIANT: { summary: '0 ripple, 1 full lookahead, 2 RCLA, 3 BCLA, 4 pipelined', min: 0, max: 4, default: 0 },
    SIGNED: { summary: "1: two's complement; 0: unsigned", min: 0, max: 1, default: 1 },
    SATURATE: { summary: '1: a sum that does not fit saturates, in one more cycle', min: 0, max: 1, default: 0 },
    BLOCK: { summary: 'bits per block of RCLA and BCLA', min: 2, max: 16, default: 4 },
    SEGMENT: { summary: 'most bits per segment of the pipelined adder', min: 2, max: 64, default: 8 },
  },
  presets: {
    lookahead: { summary: 'every carry straight from the operands', parameters: { VARIANT: LOOKAHEAD } },
    rcla: { summary: 'lookahead inside blocks, ripple between them', parameters: { VARIANT: 2 } },
    bcla: { summary: 'ripple inside blocks, lookahead between them', parameters: { VARIANT: 3 } },
    pipelined: { summary: 'short carry chains with a register at each cut', parameters: { VARIANT: PIPELINED } },
  },
  conflict: ({ W, VARIANT }) =>
    VARIANT === LOOKAHEAD && W > WIDEST_LOOKAHEAD
      ? `W must be at most ${WIDEST_LOOKAHEAD} for full lookahead`
      : undefined,
  configure,
});
