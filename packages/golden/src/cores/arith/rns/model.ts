import type { TupleFormat } from '../../../formats/residue-tuple.ts';
import type { Bits } from '../../../spec/spec.ts';
import { directChannel, indexChannel, indexTables, inverseMod, mod, rootOfMinusOne, zechChannel } from './channel.ts';
import {
  type Binary,
  type Gaussian,
  moduliOf,
  productOf,
  type RnsParameters,
  type RnsWire,
  VARIANTS,
} from './system.ts';

const NORM = 3;

/** Forward conversion: a field per channel, or for QRNS every A and then every B. */
export function encoder(parameters: RnsParameters): (value: Gaussian) => number[] {
  const moduli = moduliOf(parameters);
  if (parameters.VARIANT === VARIANTS.qrns) {
    const halves = [1, -1].flatMap((sign) => moduli.map((prime) => ({ prime, j: sign * rootOfMinusOne(prime) })));
    return ([re, im]) => halves.map(({ prime, j }) => mod(re + j * im, prime));
  }
  if (parameters.VARIANT === VARIANTS.zech) {
    const tables = moduli.map((prime) => indexTables(prime).indices);
    return ([value]) => tables.map((indices) => indices[mod(value, indices.length)] as number);
  }
  return ([value]) => moduli.map((modulus) => mod(value, modulus));
}

/** Back conversion by the Chinese remainder theorem. */
function decoder(parameters: RnsParameters): (fields: readonly number[]) => Gaussian {
  const moduli = moduliOf(parameters);
  const product = productOf(moduli);
  const half = parameters.SIGNED ? product >> 1 : 0;

  function crt(divisorOf: (modulus: number) => number): (residueOf: (channel: number) => number) => number {
    const weights = moduli.map((m) => (product / m) * inverseMod((product / m) * divisorOf(m), m));
    return (residueOf) =>
      mod(
        weights.reduce((sum, weight, k) => sum + weight * residueOf(k), half),
        product,
      ) - half;
  }

  if (parameters.VARIANT === VARIANTS.qrns) {
    const [real, imaginary] = [crt(() => 2), crt((prime) => 2 * rootOfMinusOne(prime))];
    return (fields) => {
      const mixed = (sign: number) => (k: number) =>
        (fields[k] as number) + sign * (fields[k + moduli.length] as number);
      return [real(mixed(1)), imaginary(mixed(-1))];
    };
  }
  const plain = crt(() => 1);
  if (parameters.VARIANT !== VARIANTS.zech) return (fields) => [plain((k) => fields[k] as number), 0];
  const tables = moduli.map((prime) => indexTables(prime).powers);
  return (fields) => [plain((k) => tables[k]?.[fields[k] as number] as number), 0];
}

/** Bit-true model of `sa_rns`. */
export function rnsModel(
  parameters: RnsParameters,
  binary: Binary,
  tuple: TupleFormat,
): (operands: Bits<RnsWire>) => Bits {
  const { VARIANT, CHANNELS, ENCODE, DECODE } = parameters;
  const [encode, decode] = [encoder(parameters), decoder(parameters)];
  const build = [directChannel, indexChannel, zechChannel, indexChannel][VARIANT];
  const channels = build && tuple.moduli.map(build);
  const fieldsOf = (bits: bigint): number[] => (ENCODE ? encode(binary.read(bits)) : tuple.split(bits));
  const isSound = (fields: number[]): boolean => tuple.moduli.every((modulus, k) => (fields[k] as number) < modulus);

  return (operands) => {
    const op = Number(operands.op);
    const a = fieldsOf(operands.a);
    const isNorm = VARIANT === VARIANTS.qrns && op === NORM;
    const b = isNorm ? [...a.slice(CHANNELS), ...a.slice(0, CHANNELS)] : fieldsOf(operands.b);
    const isUnknown = VARIANT < VARIANTS.qrns && op === NORM;
    if (!ENCODE && (isUnknown || !isSound(a) || (channels && !isNorm && !isSound(b))))
      return { result: 0n, invalid: 1n };
    const fields = channels?.map((channel, k) => channel(op, a[k] as number, b[k] as number)) ?? a;
    return { result: DECODE ? binary.write(decode(fields)) : tuple.join(fields), invalid: BigInt(isUnknown) };
  };
}
