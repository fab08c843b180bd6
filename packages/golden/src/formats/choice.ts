import { unknownName } from '../errors.ts';
import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import type { Format } from './format.ts';

/** One of a few named settings, such as a rounding mode. The code of a name is its position. */
export function choice(names: readonly string[], width: number): Format {
  const edges = names.map((_, code) => BigInt(code));
  const nameOf = (bits: bigint): string => names[Number(bits)] ?? bits.toString();
  return {
    width,
    edges,
    description: `${width} bits: ${names.map((name, code) => `${code} ${name}`).join(', ')}`,
    range: names.join(', '),
    parse(text: string): bigint {
      const typed = text.trim().toLowerCase();
      const code = names.findIndex((name, position) => name.toLowerCase() === typed || `${position}` === typed);
      if (code < 0) throw unknownName('setting', text, names);
      return BigInt(code);
    },
    exact: nameOf,
    show: nameOf,
    toNumber: (bits: bigint): number => Number(bits),
    errorUlp: (bits: bigint, reference: Real): number => Number(bits) - Number(reference),
    sample: (random: Random): bigint => random.pick(edges),
  };
}
