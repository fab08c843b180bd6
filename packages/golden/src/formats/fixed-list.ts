import { quoted, UsageError } from '../errors.ts';
import { unsigned } from '../math/bits.ts';
import type { Real } from '../math/real.ts';
import type { Random } from '../random.ts';
import type { FixedFormat } from './fixed.ts';
import type { Format } from './format.ts';

export interface FixedListFormat extends Format {
  /** The raw integer of each item. */
  split(bits: bigint): bigint[];
  /** Takes patterns, or signed raw integers. Missing items are zero. */
  join(items: readonly bigint[]): bigint;
}

/** `count` numbers on one wire, the first lowest. As a single number it stands for its first. */
export function fixedList(item: FixedFormat, count: number): FixedListFormat {
  const { width } = item;
  const each = <T>(make: (index: number) => T): T[] => Array.from({ length: count }, (_, index) => make(index));
  const patterns = (bits: bigint): bigint[] => each((index) => unsigned(bits >> BigInt(index * width), width));
  const join = (items: readonly bigint[]): bigint =>
    items.reduceRight((bits, value) => (bits << BigInt(width)) | unsigned(value, width), 0n);
  const exact = (bits: bigint): string => patterns(bits).map(item.exact).join(' ');

  return {
    join,
    exact,
    show: exact,
    isList: true,
    split: (bits: bigint): bigint[] => patterns(bits).map(item.raw),
    width: count * width,
    description: `list of ${count}, the first lowest, each ${item.description}`,
    range: `up to ${count} of ${item.range}, like 1,3,7 or "1 3 7"`,
    edges: item.edges.map((edge) => join(each(() => edge))),
    parse(text: string): bigint {
      const bare = text.trim().replace(/^\[(.*)\]$/, '$1');
      const texts = bare.trim().split(/\s*[,;]\s*|\s+/);
      if (texts.length > count) {
        throw new UsageError(`${quoted(text)} has ${texts.length} numbers.`, `Give at most ${count}.`);
      }
      // A spreadsheet turns the cell 1,2 into 1.2, which must not be rounded to the list of just 1.
      if (item.fraction === 0 && text.includes('.')) {
        throw new UsageError(`${quoted(text)} is not a list of whole numbers.`, 'In a file, put spaces between them.');
      }
      return join(texts.map(item.parse));
    },
    toNumber: (bits: bigint): number => item.toNumber(unsigned(bits, width)),
    errorUlp: (bits: bigint, reference: Real): number => item.errorUlp(unsigned(bits, width), reference),
    sample: (random: Random): bigint => join(each(() => item.sample(random))),
  };
}
