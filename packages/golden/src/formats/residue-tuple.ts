import { quoted, UsageError } from '../errors.ts';
import { unsigned } from '../math/bits.ts';
import type { Random } from '../random.ts';
import type { Format } from './format.ts';
import { residue } from './residue.ts';

export interface TupleFormat extends Format {
  readonly moduli: readonly number[];
  /** The fields, the first of which is lowest on the wire. A field may exceed its modulus. */
  split(bits: bigint): number[];
  join(fields: readonly number[]): bigint;
}

/**
 * A field below each modulus, written like `(1,1,2)`. `what` names the fields, and `fieldsOf` reads any text that is
 * no such list. As a single number it is its bit pattern.
 */
export function residueTuple(
  moduli: readonly number[],
  what: string,
  fieldsOf: (text: string) => readonly number[],
): TupleFormat {
  const formats = moduli.map(residue);
  const startOf = (count: number): number => formats.slice(0, count).reduce((sum, { width }) => sum + width, 0);
  const layout = formats.map(({ width }, index) => ({ width, start: BigInt(startOf(index)) }));
  const split = (bits: bigint): number[] => layout.map(({ width, start }) => Number(unsigned(bits >> start, width)));
  const join = (fields: readonly number[]): bigint =>
    layout.reduce((bits, { start }, index) => bits | (BigInt(fields[index] ?? 0) << start), 0n);
  const exact = (bits: bigint): string => `(${split(bits).join(',')})`;
  const largest = join(moduli.map((modulus) => modulus - 1));
  const range = `${exact(0n)} to ${exact(largest)}`;

  function parse(text: string): bigint {
    const list = /^\((.*)\)$/.exec(text.trim())?.[1];
    if (list === undefined && !text.includes(',')) return join(fieldsOf(text));
    const items = (list ?? text).split(',');
    if (items.length !== formats.length) {
      throw new UsageError(`${quoted(text)} is not a list of ${formats.length}.`, `Use a number, or ${range}.`);
    }
    return join(formats.map((format, index) => Number(format.parse(items[index] ?? ''))));
  }

  return {
    moduli,
    split,
    join,
    exact,
    parse,
    range,
    width: startOf(formats.length),
    description: `${what}, in fields of ${formats.map(({ width }) => width).join(', ')} bits from the lowest`,
    edges: [...new Set([0n, join(moduli.map(() => 1)), largest, unsigned(-1n, startOf(formats.length))])],
    show: exact,
    isList: true,
    toNumber: Number,
    errorUlp: (bits, reference): number => Number(bits) - Number(reference),
    sample: (random: Random): bigint => join(formats.map((format) => Number(format.sample(random)))),
  };
}
