import { complex } from '../../../formats/complex.ts';
import { integer } from '../../../formats/fixed.ts';
import type { Format } from '../../../formats/format.ts';
import { residueTuple, type TupleFormat } from '../../../formats/residue-tuple.ts';
import { clog2, unsigned } from '../../../math/bits.ts';
import { type Behaviour, defineCore, type Operation, type ParameterSpec } from '../../../spec/spec.ts';
import { encoder, rnsModel } from './model.ts';
import { type ARITHMETIC, rnsReference } from './reference.ts';
import { type Binary, moduliOf, productOf, type RnsParameters, type RnsWire, VARIANTS } from './system.ts';

/** Cycles of forward conversion, of a channel and of back conversion, by variant. */
const CYCLES = [
  [4, 7, 5],
  [4, 4, 5],
  [5, 7, 6],
  [7, 5, 7],
  [4, 0, 5],
] as const;

const gcd = (first: number, second: number): number => (second ? gcd(second, first % second) : first);
/** Right up to 120. */
const isPrime = (value: number): boolean => [2, 3, 5, 7].every((divisor) => divisor >= value || value % divisor !== 0);

function conflict(parameters: RnsParameters): string | undefined {
  const { VARIANT, ENCODE, DECODE } = parameters;
  const moduli = moduliOf(parameters);
  const product = productOf(moduli);
  const must = `The moduli ${moduli.join(', ')} must be`;
  if (product === 2) return 'M1 must be 3 or more for one channel';
  if (VARIANT === VARIANTS.convert && !ENCODE && !DECODE) return 'ENCODE or DECODE must be 1 when VARIANT is 4';
  if (moduli.some((modulus) => gcd(modulus, product / modulus) > 1)) return `${must} pairwise coprime`;
  if (VARIANT === VARIANTS.direct || VARIANT === VARIANTS.convert) return undefined;
  if (VARIANT !== VARIANTS.qrns) return moduli.every(isPrime) ? undefined : `${must} primes`;
  return moduli.every((modulus) => isPrime(modulus) && modulus % 4 === 1)
    ? undefined
    : `${must} primes of the form 4k + 1`;
}

function binaryPort({ VARIANT, SIGNED }: RnsParameters, product: number): Binary & { readonly format: Format } {
  const whole = integer(clog2(product), SIGNED === 1);
  const ends = [product >> 1, (product >> 1) + 1, -(product >> 1), product - 1];
  const part = {
    ...whole,
    edges: [...new Set([...whole.edges, ...ends.map((end) => unsigned(BigInt(end), whole.width))])],
  };
  if (VARIANT !== VARIANTS.qrns) {
    return {
      format: part,
      read: (bits) => [part.toNumber(bits), 0],
      write: ([value]) => unsigned(BigInt(value), part.width),
    };
  }
  const format = complex(part);
  return {
    format,
    read(bits) {
      const [re, im] = format.split(bits);
      return [part.toNumber(re), part.toNumber(im)];
    },
    write: ([re, im]) => format.join(BigInt(re), BigInt(im)),
  };
}

function tuplePort(parameters: RnsParameters, binary: Binary & { readonly format: Format }): TupleFormat {
  const moduli = moduliOf(parameters);
  const isComplex = parameters.VARIANT === VARIANTS.qrns;
  const what = isComplex ? 'every A, then every B' : parameters.VARIANT === VARIANTS.zech ? 'indices' : 'residues';
  const encode = encoder(parameters);
  return residueTuple(isComplex ? [...moduli, ...moduli] : moduli, what, (text) =>
    encode(binary.read(binary.format.parse(text))),
  );
}

function configure(parameters: RnsParameters): Behaviour<RnsWire> {
  const { VARIANT, ENCODE, DECODE, SIGNED } = parameters;
  const product = productOf(moduliOf(parameters));
  const lowest = SIGNED ? -(product >> 1) : 0;
  const binary = binaryPort(parameters, product);
  const tuple = tuplePort(parameters, binary);
  const [operand, result] = [ENCODE ? binary.format : tuple, DECODE ? binary.format : tuple];
  const reference = rnsReference(parameters, binary, tuple);
  const [forward, channel, back] = CYCLES[VARIANT] as (typeof CYCLES)[number];

  function operation(name: keyof typeof ARITHMETIC, summary: string, op?: number): Operation<RnsWire> {
    const names = name === 'norm' || name === 'convert' ? (['a'] as const) : (['a', 'b'] as const);
    return {
      name,
      summary: `${summary} modulo ${product}`,
      ...(op === undefined ? {} : { select: { op: BigInt(op) } }),
      inputs: names.map((port) => ({
        name: port,
        format: operand,
        summary: ENCODE ? 'any value' : 'a list or a number',
      })),
      outputs: [
        { name: 'result', format: result, summary: DECODE ? `${lowest} to ${lowest + product - 1}` : 'by channel' },
      ],
      domain: ENCODE ? 'all operands' : 'fields below their moduli',
      contract: `exact modulo ${product}`,
      bounds: {},
      reference: (operands) =>
        reference(
          name,
          names.map((port) => operands[port]),
        ),
    };
  }

  const arithmetic = [operation('add', 'a + b', 0), operation('sub', 'a - b', 1), operation('mul', 'a * b', 2)];
  if (VARIANT === VARIANTS.qrns) arithmetic.push(operation('norm', '|a|^2', 3));

  return {
    inputs: { op: 2, a: operand.width, b: operand.width },
    outputs: { result: result.width },
    flags: { invalid: 'a field is not below its modulus, or the operation is unknown' },
    timing: { latency: ENCODE * forward + channel + DECODE * back, cyclesPerResult: 1 },
    model: rnsModel(parameters, binary, tuple),
    operations: VARIANT === VARIANTS.convert ? [operation('convert', 'a')] : arithmetic,
  };
}

const modulus = (place: string, value: number): ParameterSpec => ({
  summary: `the ${place} modulus`,
  min: 2,
  max: 64,
  default: value,
});

export const rns = defineCore({
  name: 'rns',
  family: 'arith',
  summary: 'Residue arithmetic: conversion, short channels, index and Zech tables, complex QRNS',
  source:
    'U. Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.2.2; ' +
    '"Arithmetic Basics", section 3.4.3',
  notice: 'Results wrap modulo the product of the moduli. Residues cannot show that, so there is no overflow flag.',
  module: 'sa_rns',
  revision: 1,
  parameters: {
    VARIANT: { summary: '0 direct, 1 index multiplier, 2 Zech, 3 QRNS, 4 conversion only', min: 0, max: 4, default: 0 },
    CHANNELS: { summary: 'how many of the moduli are used', min: 1, max: 4, default: 4 },
    M1: modulus('first', 13),
    M2: modulus('second', 17),
    M3: modulus('third', 29),
    M4: modulus('fourth', 37),
    ENCODE: { summary: '1: the operands are binary; 0: a field per channel', min: 0, max: 1, default: 1 },
    DECODE: { summary: '1: the result is binary; 0: a field per channel', min: 0, max: 1, default: 1 },
    SIGNED: { summary: "1: binary values are two's complement; 0: unsigned", min: 0, max: 1, default: 1 },
  },
  presets: {
    index: { summary: 'products by adding indices; prime moduli', parameters: { VARIANT: VARIANTS.index } },
    zech: { summary: 'sums too on indices, by Zech logarithms', parameters: { VARIANT: VARIANTS.zech } },
    qrns: { summary: 'complex numbers, two products per channel', parameters: { VARIANT: VARIANTS.qrns } },
    forward: { summary: 'only binary to residues', parameters: { VARIANT: VARIANTS.convert, DECODE: 0 } },
    channels: { summary: 'only the arithmetic, from residues to residues', parameters: { ENCODE: 0, DECODE: 0 } },
    crt: { summary: 'only residues to binary', parameters: { VARIANT: VARIANTS.convert, ENCODE: 0 } },
  },
  conflict,
  configure,
});
