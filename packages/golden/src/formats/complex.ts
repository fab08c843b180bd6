import { quoted, UsageError } from '../errors.ts';
import { unsigned } from '../math/bits.ts';
import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import { MAX_NUMBER_LENGTH, tidyNumber } from './decimal-text.ts';
import type { FixedFormat } from './fixed.ts';
import type { Format } from './format.ts';

export interface ComplexFormat extends Format {
  readonly part: FixedFormat;
  /** The patterns of the real and the imaginary part. */
  split(bits: bigint): [bigint, bigint];
  /** Takes patterns, or signed raw integers. */
  join(re: bigint, im: bigint): bigint;
}

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const COMPLEX = new RegExp(`^(?:([+-]?${NUMBER})(?=$|[+-]))?(?:([+-]?)(${NUMBER})?\\*?[ij])?$`, 'i');

/** The texts of both parts of `1+2i`, `(1 - 2j)`, `-i` or `3`. */
function partsOf(text: string): [string, string] {
  const bare = tidyNumber(text)
    .replace(/^\((.*)\)$/, '$1')
    .trim();
  const isPlausible = bare !== '' && bare.length <= MAX_NUMBER_LENGTH;
  const match = isPlausible && COMPLEX.exec(bare.replace(/\s*([+-])\s*/g, '$1').replace('+-', '-'));
  if (!match) {
    throw new UsageError(`${quoted(text)} is not a complex number.`, 'Write it like 1+2i, 0.5-1.5j, -2i or 3.');
  }
  const [, re = '0', sign, size = '1'] = match;
  return [re, sign === undefined ? '0' : sign + size];
}

const written = (re: string, im: string): string => `${re}${im.startsWith('-') ? '' : '+'}${im}i`;

/** Two fixed-point numbers on one wire, the real part lowest. As a single number it stands for its real part. */
export function complex(part: FixedFormat): ComplexFormat {
  const { width } = part;
  const split = (bits: bigint): [bigint, bigint] => [unsigned(bits, width), bits >> BigInt(width)];
  const join = (re: bigint, im: bigint): bigint => unsigned(re, width) | (unsigned(im, width) << BigInt(width));
  const decimals = Math.ceil(part.fraction * Math.log10(2));
  const short = (bits: bigint): string => part.toPrecise(bits).toDecimalPlaces(decimals).toString();

  return {
    part,
    split,
    join,
    width: 2 * width,
    description: `complex, imaginary part above real, each ${part.description}`,
    range: `${part.range} in each part, like 1+2i`,
    edges: [...new Set(part.edges.flatMap((edge) => [join(edge, 0n), join(0n, edge), join(edge, edge)]))],
    parse(text: string): bigint {
      const [re, im] = partsOf(text);
      return join(part.parse(re), part.parse(im));
    },
    exact(bits: bigint): string {
      const [re, im] = split(bits);
      return written(part.exact(re), part.exact(im));
    },
    show(bits: bigint): string {
      const [re, im] = split(bits);
      return `${written(short(re), short(im))} (raw ${part.raw(re)}, ${part.raw(im)})`;
    },
    toNumber: (bits: bigint): number => part.toNumber(split(bits)[0]),
    errorUlp(bits: bigint, reference: Real): number {
      const [re, im] = split(bits);
      return Math.hypot(part.errorUlp(re, reference), part.errorUlp(im, 0));
    },
    sample: (random: Random): bigint => join(part.sample(random), part.sample(random)),
  };
}
