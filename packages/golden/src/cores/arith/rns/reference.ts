import type { TupleFormat } from '../../../formats/residue-tuple.ts';
import type { Expectation } from '../../../spec/spec.ts';
import { type Binary, type Gaussian, moduliOf, productOf, type RnsParameters, VARIANTS } from './system.ts';

/** Exact arithmetic on Gaussian integers. Real numbers have no imaginary part. */
export const ARITHMETIC = {
  add: ([a, b], [c, d]) => [a + c, b + d],
  sub: ([a, b], [c, d]) => [a - c, b - d],
  mul: ([a, b], [c, d]) => [a * c - b * d, a * d + b * c],
  norm: ([a, b]) => [a * a + b * b, 0],
  convert: (value) => value,
} satisfies Record<string, (first: Gaussian, second: Gaussian) => Gaussian>;

const remainder = (value: number, modulus: number): number => value - modulus * Math.floor(value / modulus);

function leastWith(holds: (trial: number) => boolean): number {
  let trial = 1;
  while (!holds(trial)) trial++;
  return trial;
}

/** The index of each residue, from the definition. */
function discreteLogarithms(prime: number): number[] {
  const powersOf = (base: number): number[] =>
    Array.from({ length: prime - 1 }, (_, exponent) => Number(BigInt(base) ** BigInt(exponent) % BigInt(prime)));
  const powers = powersOf(leastWith((base) => new Set(powersOf(base)).size === prime - 1));
  return Array.from({ length: prime }, (_, value) => (value ? powers.indexOf(value) : prime - 1));
}

/** The fields that a number has in one channel. */
function definition(variant: number, modulus: number): (value: Gaussian) => number[] {
  if (variant === VARIANTS.qrns) {
    const j = leastWith((trial) => (trial * trial) % modulus === modulus - 1);
    return ([re, im]) => [remainder(re + j * im, modulus), remainder(re - j * im, modulus)];
  }
  const logarithms = variant === VARIANTS.zech ? discreteLogarithms(modulus) : undefined;
  return ([value]) => [logarithms?.[remainder(value, modulus)] ?? remainder(value, modulus)];
}

/** Works on whole numbers, and finds the one behind a list of fields by a sieve. */
export function rnsReference(
  parameters: RnsParameters,
  binary: Binary,
  tuple: TupleFormat,
): (name: keyof typeof ARITHMETIC, operands: readonly bigint[]) => Expectation {
  const { VARIANT, CHANNELS, ENCODE, DECODE, SIGNED } = parameters;
  const moduli = moduliOf(parameters);
  const product = productOf(moduli);
  const lowest = SIGNED ? -Math.floor(product / 2) : 0;
  const wrap = (value: number): number => lowest + remainder(value - lowest, product);

  const channels = moduli.map((modulus) => {
    const fieldsOf = definition(VARIANT, modulus);
    const numbers = new Map<string, Gaussian>();
    const count = ENCODE ? 0 : VARIANT === VARIANTS.qrns ? modulus * modulus : modulus;
    for (let index = 0; index < count; index++) {
      const value: Gaussian = [index % modulus, Math.floor(index / modulus)];
      numbers.set(`${fieldsOf(value)}`, value);
    }
    return { modulus, fieldsOf, numbers };
  });

  function numberOf(fields: readonly number[]): Gaussian | undefined {
    let [re, im, stride] = [0, 0, 1];
    for (const [channel, { modulus, numbers }] of channels.entries()) {
      const wanted = numbers.get(`${fields.filter((_, index) => index % CHANNELS === channel)}`);
      if (!wanted) return undefined;
      while (re % modulus !== wanted[0]) re += stride;
      while (im % modulus !== wanted[1]) im += stride;
      stride *= modulus;
    }
    return [re, im];
  }

  return (name, operands) => {
    const values = operands.map((bits) => (ENCODE ? binary.read(bits) : numberOf(tuple.split(bits))));
    const [first, second] = [values[0], values.at(-1)];
    if (!first || !second) return { flags: ['invalid'] };
    const [re, im] = ARITHMETIC[name](first, second);
    const result: Gaussian = [wrap(re), wrap(im)];
    if (DECODE) return { patterns: { result: binary.write(result) } };
    const fields = channels.map(({ fieldsOf }) => fieldsOf(result));
    return { patterns: { result: tuple.join([0, 1].flatMap((half) => fields.flatMap((own) => own[half] ?? []))) } };
  };
}
