import { describe, expect, test } from 'vitest';
import {
  exponential,
  firstExpDigit,
  joinDigits,
  laterExpDigit,
  logDigits,
  productDigits,
  sizesOf,
} from '../../src/cores/explog/highradix-pow/units.ts';
import { everyPreset, findCore, findOperation, stimulus, take } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { cellEnds } from './significands.ts';

describe('highradix-pow', () => {
  const core = findCore('highradix-pow');

  test('the digits of 1.5^10', () => {
    const sizes = sizesOf(core.parameters);
    expect(sizes).toMatchObject({ NL: 5, NE: 4, PL: 39, PE: 32 });
    const log = logDigits(sizes, 0x400000n);
    expect(log).toEqual([75n, -16n, 3n, 36n, -48n]);
    const product = productDigits(sizes, log, 10n << 25n, 7);
    expect(product).toEqual([6n, -19n, -32n, 33n, -28n, 32n, 0n]);
    const { digits } = exponential(sizes, joinDigits(product.slice(0, 3), 7), product.slice(3), 1n << 32n);
    expect(digits).toEqual([-13n, 47n, 3n, 42n]);
    expect(compute(core, { x: 1.5, y: 10 }).bits.result).toBe(0x4266a900n);
  });

  test.each([
    ['default', [9, 8, 5, 6]],
    ['binary64', [13, 12, 9, 10]],
    ['r32', [12, 10, 8, 8]],
  ])('%s takes %j steps for pow, root, log2 and exp2', (preset, steps) => {
    const timings = findCore(`highradix-pow:${preset}`).operations.map(({ timing }) => timing);
    expect(timings).toEqual(steps.map((count) => ({ latency: count + 3, cyclesPerResult: count })));
  });

  test.each(everyPreset(core.spec).map((preset) => [preset.id, preset]))('%s is below 0.75 ulp', (_, preset) => {
    for (const name of ['pow', 'root', 'exp2']) {
      const operation = findOperation(preset, name);
      expect(operation.bounds.result).toEqual({ limit: 0.75, inclusive: false });
      expect(worstError(preset, take(stimulus(preset, 2, operation), 700))).toBeLessThan(0.75);
    }
  });

  test('the ends of the table cells are within the contract, at the largest power and in log2', () => {
    const records = [...cellEnds(23, 7)].flatMap((fraction) => {
      const x = (fraction < 0x400000n ? 0x3f800000n : 0x3f000000n) + fraction;
      return [0n, 2n].map((op) => ({ op, x, y: 128n }));
    });
    expect(worstError(core, records)).toBeLessThan(2);
  });

  // Follows the set of possible residuals, in eighths, from every cell of the first table.
  test.each([5, 6, 7, 8])('with B=%i the exponential converges for every argument', (B) => {
    const r = 2 ** B;
    const largestTail = 2 / r ** 2;
    let spans = Array.from({ length: 2 * r }, (_, index) => {
      const cell = index - r;
      return { low: cell / 2, high: (cell + 1) / 2, digit: Number(firstExpDigit(BigInt(cell), B)) };
    });
    for (let j = 1; j <= 11; j++) {
      const lefts = spans.flatMap(({ low, high, digit }) => {
        const taken = (r ** j * Math.log1p(digit / r ** j)) / Math.LN2;
        // From the third step on, the logarithm may be the linear one.
        return [low - (j > 2 ? digit / Math.LN2 : taken) - r * largestTail, high - taken + r * largestTail];
      });
      const [least, most] = [Math.min(...lefts), Math.max(...lefts)];
      expect(Math.max(-least, most)).toBeLessThan(2);
      spans = [];
      for (let eighths = Math.floor(8 * r * least); eighths <= 8 * r * most; eighths++) {
        spans.push({ low: eighths / 8, high: (eighths + 1) / 8, digit: Number(laterExpDigit(BigInt(eighths))) });
      }
      expect(spans.filter(({ digit }) => digit < -r || digit >= r)).toEqual([]);
    }
  });

  test.each([
    ['pow', 3, 15, '14348907', []],
    ['pow', -2, -3, '-0.125', []],
    ['pow', 'NaN', 0, '1', []],
    ['pow', '-0', 0, '1', []],
    ['pow', 'NaN', 2, 'NaN', []],
    ['pow', '0x7f800001', 0, 'NaN', ['invalid']],
    ['pow', '-0', 3, '-0', []],
    ['pow', '-0', 2, '0', []],
    ['pow', '-0', -3, '-Infinity', ['divide_by_zero']],
    ['pow', '-0', -2, 'Infinity', ['divide_by_zero']],
    ['pow', '-Infinity', 3, '-Infinity', []],
    ['pow', '-Infinity', -3, '-0', []],
    ['pow', 2, 128, 'Infinity', ['overflow']],
    ['pow', -2, -127, '-0', ['underflow']],
    ['pow', 1e-40, 1, '0', ['underflow']],
    ['pow', 1, 129, 'NaN', ['invalid']],
    ['root', -27, 3, '-3', []],
    ['root', 2 ** -15, 5, '0.125', []],
    ['root', 2 ** 21, 7, '8', []],
    ['root', -4, 2, 'NaN', ['invalid']],
    ['root', '-0', 2, '0', []],
    ['root', '-0', 3, '-0', []],
    ['root', '-Infinity', 3, '-Infinity', []],
    ['root', '-Infinity', 2, 'NaN', ['invalid']],
    ['root', 2, 0, 'NaN', ['invalid']],
    ['log2', 1, 0, '0', []],
    ['log2', 0.125, 0, '-3', []],
    ['log2', '-0', 0, '-Infinity', ['divide_by_zero']],
    ['log2', 'Infinity', 0, 'Infinity', []],
    ['log2', -1, 0, 'NaN', ['invalid']],
    ['exp2', -3, 0, '0.125', []],
    ['exp2', '-0', 0, '1', []],
    ['exp2', '-Infinity', 0, '0', []],
    ['exp2', 128, 0, 'Infinity', ['overflow']],
    ['exp2', -126.5, 0, '0', ['underflow']],
  ])('%s of %s and %s is %s', (name, x, y, result, flags) => {
    expect(compute(core, { x, y }, name)).toMatchObject({ exact: { result }, flags, violation: undefined });
  });

  test('no setting promises less than 1 ulp', () => {
    for (let FW = 10; FW <= 52; FW++) {
      for (const B of [5, 6, 7, 8]) {
        for (const GAMMA of [1, 2]) {
          expect(findCore('highradix-pow', { FW, B, GAMMA }).operations[0].bounds.result.limit).toBeLessThanOrEqual(1);
        }
      }
    }
  });

  test.each([
    { EW: 5, FW: 10 },
    { FW: 16, B: 5, GAMMA: 1 },
    { FW: 28, B: 8, GAMMA: 2 },
  ])('the contract holds with %o', (parameters) => {
    const sized = findCore('highradix-pow', parameters);
    expect(worstError(sized, take(stimulus(sized, 3), 1200))).toBeGreaterThan(0.45);
  });
});
