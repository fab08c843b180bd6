import { expect, test } from 'vitest';
import { roundAt } from '../../../golden/src/cores/decimal/datapath.ts';
import { decimalFloat } from '../../../golden/src/formats/decimal-float.ts';
import { fromDeclets, toDeclets } from '../../../golden/src/formats/dpd.ts';
import { toBcd } from '../../../golden/src/math/decimal-digits.ts';
import { gatherDesign, simulate } from '../../src/index.ts';

/** Some logic, as a function from its inputs to its outputs. */
async function open(ports, body) {
  const simulator = await simulate(
    gatherDesign('top', { 'top.v': `module top (input clk, ${ports});${body}endmodule` }),
  );
  return (inputs, ...outputs) => {
    for (const [name, value] of Object.entries(inputs)) simulator.set(name, value);
    simulator.cycle();
    return outputs.map((name) => simulator.get(name));
  };
}

test('the codec decodes all 1,024 declets, and encodes each value canonically', async () => {
  const codec = await open(
    'input [9:0] declet, output [11:0] digits, output [9:0] again',
    'sa_dpd_decode decode (declet, digits); sa_dpd_encode encode (digits, again);',
  );
  for (let declet = 0n; declet < 1024n; declet++) {
    const value = fromDeclets(declet, 1);
    expect(codec({ declet }, 'digits', 'again')).toEqual([toBcd(value, 3), toDeclets(value, 1)]);
  }
});

test('the multiply and add is right for every digit and every multiplicand of three digits', async () => {
  const mac = await open(
    'input [11:0] a, m, input [4:0] digit, output [11:0] sum',
    'sa_bcd_mac #(3) mac (a, m, digit, sum);',
  );
  const wrong = [];
  for (let digit = -10n; digit <= 10n; digit++) {
    for (let m = 0n; m < 1000n; m++) {
      const a = 37n * m + 101n * digit * digit;
      const [sum] = mac({ a: toBcd(a, 3), m: toBcd(m, 3), digit: digit & 31n }, 'sum');
      if (sum !== toBcd(a + digit * m, 3)) wrong.push([a, digit, m]);
    }
  }
  expect(wrong).toEqual([]);
});

test('selection by rounding is right on every head', async () => {
  const nearest = await open('input [11:0] head, output [4:0] digit', 'sa_bcd_nearest select (head, digit, );');
  for (let tenths = -100; tenths < 100; tenths++) {
    expect(nearest({ head: toBcd(BigInt(tenths), 3) }, 'digit')).toEqual([BigInt(Math.round(tenths / 10) & 31)]);
  }
});

// The cores seldom hand the rounder an exact tie, so it gets them here. The modes are in the order of their codes.
test.each([
  ['2.500', [2, 3, 2, 3, 2, 3, 2]],
  ['3.500', [4, 4, 3, 4, 3, 4, 3]],
  ['-2.500', [-2, -3, -2, -2, -3, -3, -2]],
  ['2.501', [3, 3, 2, 3, 2, 3, 3]],
  ['2.001', [2, 2, 2, 3, 2, 3, 2]],
  ['2.000', [2, 2, 2, 2, 2, 2, 2]],
])('the rounder and its model make whole numbers of %s', async (text, wanted) => {
  const round = await open(
    'input negative, input [47:0] magnitude, input [2:0] mode, output [31:0] bits',
    "sa_decimal_round #(7, 12) round (negative, magnitude, -16'd3, 16'd0, mode, bits, );",
  );
  const format = decimalFloat(7);
  const { negative, coefficient: magnitude, exponent } = format.fields(format.parse(text));
  for (const [mode, whole] of wanted.entries()) {
    const bits = format.parse(`${whole}`);
    const inputs = { negative: BigInt(negative), magnitude: toBcd(magnitude, 12), mode: BigInt(mode) };
    expect(round(inputs, 'bits')).toEqual([bits]);
    expect(roundAt(format, { negative, magnitude, exponent }, 0, mode).bits).toBe(bits);
  }
});
