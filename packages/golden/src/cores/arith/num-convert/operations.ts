import { bcdInteger, codeWord } from '../../../formats/code-word.ts';
import { fixed, integer } from '../../../formats/fixed.ts';
import type { Format } from '../../../formats/format.ts';
import { clog2 } from '../../../math/bits.ts';
import type { Operation, Port } from '../../../spec/spec.ts';
import { type NumConvertParameters, type NumConvertWire, UNITS } from './model.ts';
import {
  BIASED,
  DIGIT_CODES,
  decodeReference,
  digitsReference,
  encodeReference,
  fromDiminishedReference,
  ONES_COMPLEMENT,
  resizeReference,
  SIGN_MAGNITUDE,
  type SignedCode,
  toDiminishedReference,
} from './reference.ts';

type Conversion = Operation<NumConvertWire>;

function resizing({ W, F, OUT_W, OUT_F, ROUND, SATURATE }: NumConvertParameters): Conversion {
  const from = fixed({ width: W, fraction: F, signed: true });
  const to = fixed({ width: OUT_W, fraction: OUT_F, signed: true });
  const distance = integer(clog2(W) + 1, true);
  const rules = { from, to, rounds: ROUND === 1, saturates: SATURATE === 1 };
  return {
    name: 'resize',
    summary: 'x * 2^shift in the format of the result',
    select: { op: 0n },
    inputs: [
      { name: 'x', format: from, summary: 'the number' },
      { name: 'shift', format: distance, summary: 'places to the left', default: '0' },
    ],
    outputs: [{ name: 'result', format: to, summary: 'x * 2^shift' }],
    domain: 'all operands',
    contract: `rounded ${ROUND ? 'to nearest, ties up' : 'down'}; ${SATURATE ? 'saturates' : 'wraps'} on overflow`,
    bounds: {},
    reference: ({ x, shift }) => resizeReference(rules, x, distance.toNumber(shift)),
  };
}

interface CodePair {
  readonly name: string;
  readonly op: number;
  /** The other side of both conversions. */
  readonly plain: Format;
  readonly domains: readonly [to: string, from: string];
  readonly to: Conversion['reference'];
  readonly from: Conversion['reference'];
  /** A bit that the code has besides its word. */
  readonly extra?: Port;
}

function bothWays({ name, op, plain, domains, to, from, extra }: CodePair): [Conversion, Conversion] {
  const coded = codeWord(plain.width, name);
  const common = { contract: 'exact', bounds: {} };
  return [
    {
      ...common,
      name: `to-${name}`,
      summary: `the ${name} code of x`,
      select: { op: BigInt(op) },
      inputs: [{ name: 'x', format: plain, summary: 'the number' }],
      outputs: [{ name: 'result', format: coded, summary: 'its code' }, ...(extra ? [extra] : [])],
      domain: domains[0],
      reference: to,
    },
    {
      ...common,
      name: `from-${name}`,
      summary: `the number whose ${name} code is x`,
      select: { op: BigInt(op + 1) },
      inputs: [{ name: 'x', format: coded, summary: 'the code' }, ...(extra ? [{ ...extra, default: '0' }] : [])],
      outputs: [{ name: 'result', format: plain, summary: 'its number' }],
      domain: domains[1],
      reference: from,
    },
  ];
}

function signedCode(width: number, name: string, unit: number, code: SignedCode, words: string): Conversion[] {
  const plain = integer(width, true);
  return bothWays({
    name,
    plain,
    op: 2 * unit,
    domains: [`all but ${plain.min}`, words],
    to: ({ x }) => encodeReference(code, plain, x),
    from: ({ x }) => decodeReference(code, plain, x),
  });
}

function diminishedOne(width: number): Conversion[] {
  const plain = integer(width, true);
  return bothWays({
    name: 'diminished-one',
    plain,
    op: 2 * UNITS.diminished,
    extra: { name: 'zero', format: integer(1, false), summary: 'marks zero, whose word is 0' },
    domains: ['all operands', `all codes but that of ${-plain.min}`],
    to: ({ x }) => toDiminishedReference(plain, x),
    from: ({ x, zero }) => fromDiminishedReference(plain, x, zero),
  });
}

function digitCode(width: number, name: '2421' | 'gray', op: number): Conversion[] {
  const [bcd, codes] = [DIGIT_CODES[8421], DIGIT_CODES[name]];
  const [to, from] = bothWays({
    name,
    op,
    plain: bcdInteger(width),
    domains: ['decimal digits', 'codes of digits'],
    to: ({ x }) => digitsReference(bcd, codes, width, x),
    from: ({ x }) => digitsReference(codes, bcd, width, x),
  });
  // Few random words are all digits.
  const sample: Conversion['sample'] = (random) => ({
    x: BigInt(`0x${Array.from({ length: Math.floor(width / 4) }, () => random.pick([...codes])).join('')}`),
  });
  return [to, { ...from, sample }];
}

/** Every operation, whether or not the variant has it. */
export function everyConversion(parameters: NumConvertParameters): Conversion[] {
  const { W } = parameters;
  return [
    resizing(parameters),
    ...signedCode(W, 'sign-magnitude', UNITS.signMagnitude, SIGN_MAGNITUDE, 'all codes'),
    ...signedCode(W, 'ones-complement', UNITS.ones, ONES_COMPLEMENT, 'all codes'),
    ...signedCode(W, 'biased', UNITS.biased, BIASED, 'all codes but all ones'),
    ...diminishedOne(W),
    ...digitCode(W, '2421', 2 * UNITS.decimal),
    ...digitCode(W, 'gray', 2 * UNITS.decimal + 2),
  ];
}
