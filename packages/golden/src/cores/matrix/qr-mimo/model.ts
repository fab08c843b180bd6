import type { Bits } from '../../../spec/spec.ts';
import { at, listOf, type Matrix, readMatrix, sumOf, writeMatrix } from '../entries.ts';
import { RoundingAdder } from '../rounding-adder.ts';
import { GAIN_ONE, squaredGain } from '../squared-gain.ts';
import { entryFormat, type QrMimoParameters, qrMimoPorts } from './ports.ts';

/** A row of [H | I]. */
interface Row {
  readonly re: number[];
  readonly im: number[];
}

/** Each entry of the first list is the x of a vector, and the second list has its y. */
type Vectors = readonly [number[], number[]];

/** 2^16 / gain. */
export const inverseGain = (steps: number): number =>
  Math.round(2 ** 16 * Math.sqrt(Number(GAIN_ONE) / Number(squaredGain(steps))));

/** Bit-true model of `sa_qr_mimo`. */
export function qrMimoModel({ DIM, FRAC, SORTED }: QrMimoParameters): (operands: Bits) => Bits {
  const ports = qrMimoPorts(DIM);
  const { part, split, join } = entryFormat(FRAC);
  const factor = inverseGain(FRAC + 1);

  /** Turns the master's vector, which is in the first group, onto the x axis, and every other vector with it. */
  function pass(adder: RoundingAdder, master: number, isCombining: boolean, ...groups: [Vectors, ...Vectors[]]): void {
    const [masterXs, masterYs] = groups[0];
    let isLeft = false;
    for (let shift = 0; shift <= FRAC; shift++) {
      isLeft = !isCombining && (masterXs[master] as number) < 0;
      const direction = (masterYs[master] as number) < 0 === isLeft ? 1 : -1;
      for (const [xs, ys] of groups) {
        for (let column = 0; column < 2 * DIM; column++) {
          const [x, y] = [xs[column] as number, ys[column] as number];
          xs[column] = adder.add(x, direction, y, shift);
          ys[column] = adder.add(y, -direction, x, shift);
        }
      }
    }
    const scale = (isLeft ? -factor : factor) / 2 ** 16;
    for (const words of groups.flat()) words.splice(0, 2 * DIM, ...words.map((word) => Math.round(word * scale) | 0));
    masterYs[master] = 0;
  }

  function shortestColumn(rows: readonly Row[], taken: readonly number[]): number {
    const norms = listOf(DIM, (column) => {
      const size = ({ re, im }: Row): number => Math.abs(re[column] as number) + Math.abs(im[column] as number);
      return taken.includes(column) ? Number.POSITIVE_INFINITY : sumOf(rows.length, (k) => size(rows[k] as Row));
    });
    return norms.indexOf(Math.min(...norms));
  }

  return (operands) => {
    const adder = new RoundingAdder(part.width);
    const h = readMatrix(ports.h, operands, (bits) => split(bits).map((half) => Number(part.raw(half))));
    let rows: Row[] = h.map((entries, row) => ({
      re: listOf(2 * DIM, (column) => entries[column]?.[0] ?? (column - DIM === row ? 2 ** FRAC : 0)),
      im: listOf(2 * DIM, (column) => entries[column]?.[1] ?? 0),
    }));
    const order: number[] = [];
    const finished: Matrix<bigint> = [];

    while (rows.length > 0) {
      const master = SORTED ? shortestColumn(rows, order) : order.length;
      const [pivot, ...others] = rows as [Row, ...Row[]];
      pass(adder, master, false, [pivot.re, pivot.im]);
      for (const row of others) {
        pass(adder, master, false, [row.re, row.im]);
        pass(adder, master, true, [pivot.re, row.re], [pivot.im, row.im]);
      }
      order.push(master);
      finished.push(pivot.re.map((re, column) => join(BigInt(re), BigInt(pivot.im[column] as number))));
      // The row that was eliminated last is still in the array, and becomes the next pivot row.
      rows = [...others.slice(-1), ...others.slice(0, -1)];
    }
    return {
      ...writeMatrix(ports.r, (row, column) => at(finished, row, order[column] as number)),
      ...writeMatrix(ports.qh, (row, column) => at(finished, row, DIM + column)),
      ...writeMatrix(ports.p, (_, column) => BigInt(order[column] as number)),
      overflow: BigInt(adder.overflow),
    };
  };
}
