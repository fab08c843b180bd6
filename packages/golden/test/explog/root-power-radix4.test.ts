import { describe, expect, test } from 'vitest';
import { entryRows, romRows } from '../../src/cores/explog/root-power-radix4/tables.ts';
import { findCore } from '../../src/index.ts';
import { compute, worstError } from '../helpers.ts';
import { mixedOperands, operandsOf, worstRelativeError } from './root-power.ts';

describe('root-power-radix4', () => {
  const [root, power] = [findCore('root-power-radix4'), findCore('root-power-radix4:power')];

  test('the entry table has the derived breakpoints and thresholds', () => {
    const column = (name) => entryRows().map((row) => Number(row[name]));
    expect(column('from')).toEqual([0, 17, 53, 96, 145, 198, 259, 316, 380, 465, 562, 671]);
    expect(column('low')).toEqual([8, 9, 9, 9, 10, 11, 11, 11, 11, 12, 13, 14]);
    expect(column('high')).toEqual([24, 26, 27, 28, 30, 32, 34, 32, 34, 36, 38, 41]);
  });

  test('every cell of the ROM leaves an angle that the later steps can resolve, and undoes its gain', () => {
    const rows = romRows(30);
    for (const [cell, { digits, inverseGain }] of rows.entries()) {
      const steps = [cell < 256 ? 0 : 0.625, ...digits.map((digit, index) => Number(digit) / 4 ** (index + 1))];
      const angle = steps.reduce((sum, t) => sum + Math.atanh(t) / Math.log(4), 0);
      const gain = steps.reduce((product, t) => product * Math.sqrt(1 - t * t), 1);
      for (const end of [cell, cell + 1]) expect(4 ** 4 * Math.abs(end / 512 - angle)).toBeLessThan(1.924);
      expect(Math.abs(Number(inverseGain) - 2 ** 30 / gain)).toBeLessThan(0.51);
    }
    // The paper's rows for 0.4906 to 0.5057 and for 0.4794 to 0.4944.
    expect([rows[254].digits, rows[248].digits]).toEqual([
      [2n, 2n, 1n],
      [2n, 2n, 0n],
    ]);
  });

  test('the example, 67.55 and 4.78', () => {
    expect(Number(compute(root, { x: 67.55, n: 4.78 }).exact.result)).toBeCloseTo(2.41416432, 7);
    expect(Number(compute(power, { x: 67.55, n: 4.78 }).exact.result) / 556684443.25).toBeCloseTo(1, 7);
  });

  test.each([
    ['default', 22, 48],
    ['power', 20, 36],
    ['coarse', 18, 42],
  ])('%s has a relative error of at most 2^-%i, in %i cycles', (preset, bits, latency) => {
    const core = findCore(`root-power-radix4:${preset}`);
    expect(core.operations[0].contract).toContain(`at most 2^-${bits},`);
    expect(worstRelativeError(core, operandsOf(core, 10_000)) * 2 ** bits).toSatisfy((part) => part > 0.3 && part <= 1);
    expect(core.timing).toEqual({ latency, cyclesPerResult: 1 });
  });

  test.each([
    ['root-power-radix4', 'root-power-binary:fine'],
    ['root-power-radix4:power', 'root-power-binary:fine-power'],
    ['root-power-radix4:coarse', 'root-power-binary'],
  ])('%s has the ports and the contract of %s', (...ids) => {
    const [radix4, binary] = ids.map((id) => findCore(id));
    expect([radix4.inputs, radix4.outputs]).toEqual([binary.inputs, binary.outputs]);
    expect(radix4.operations[0].contract).toBe(binary.operations[0].contract);
  });

  test('eight steps beat sixteen binary ones', () => {
    const error = (core) => worstRelativeError(core, operandsOf(core, 3000));
    expect(error(findCore('root-power-radix4', { N: 8 }))).toBeLessThan(
      error(findCore('root-power-binary', { N: 14 })) / 4,
    );
  });

  test.each([{ N: 6 }, { N: 13 }, { N: 9, F: 34 }])('the contract holds with %o', (parameters) => {
    for (const POWER of [0, 1]) {
      const core = findCore('root-power-radix4', { ...parameters, POWER });
      expect(worstError(core, mixedOperands(core, 1500))).toBeGreaterThan(0.2);
    }
  });
});
