import { Random } from '@shiftadd/golden';
import { describe, expect, test } from 'vitest';
import { gatherDesign, simulate, Waveform } from '../src/index.ts';

const start = (text, options) => simulate(gatherDesign('top', { 'top.v': text }), options);

// Each operator in Verilog, and what it means on integers. `s` and `t` are `a` and `b` read as signed.
const OPERATORS = {
  'a + b': ({ a, b }) => a + b,
  'a - b': ({ a, b }) => a - b,
  '-s': ({ s }) => -s,
  'a * b': ({ a, b }) => a * b,
  's * t': ({ s, t }) => s * t,
  'a & ~b | a ^~ b': ({ a, b }) => (a & ~b) | ~(a ^ b),
  'a << n': ({ a, n }) => a << n,
  'a >> n': ({ a, n }) => a >> n,
  's >>> n': ({ s, n }) => s >> n,
  's >>> b': ({ s, b }) => s >> (b > 999n ? 999n : b),
  'a[n % 4 +: 2]': ({ a, n }) => (a >> (n % 4n)) & 3n,
  '{a < b, a >= b, s < t, s <= t, s > t}': ({ a, b, s, t }) => [a < b, a >= b, s < t, s <= t, s > t],
  '{a == b, a != b, &a, |a, !a, a && b, a || b}': ({ a, b, s }) => [
    a === b,
    a !== b,
    s === -1n,
    a > 0n,
    a === 0n,
    a > 0n && b > 0n,
    a + b > 0n,
  ],
  '{^a, ~^a}': ({ a }) => [1, 0].map((odd) => a.toString(2).replaceAll('0', '').length % 2 === odd),
  'n[0] ? a : b': ({ a, b, n }) => (n & 1n ? a : b),
  "{a[4:0] / (b[4:0] | 5'd1)}": ({ a, b }) => (a & 31n) / ((b & 31n) | 1n),
};

describe.concurrent('the simulator', () => {
  test.for([5, 31, 32, 63, 64, 65, 127, 200])('agrees with bigint on every operator at %i bits', async (width) => {
    const expressions = Object.keys(OPERATORS);
    const outWidth = Math.max(8, width + (width % 2 ? width : 0));
    const simulator = await start(`module top (input clk, input [${width - 1}:0] a, b, input [7:0] n,
      output [${outWidth - 1}:0] ${expressions.map((_, index) => `y${index}`)});
      wire signed [${width - 1}:0] s = a, t = b;
      ${expressions.map((expression, index) => `assign y${index} = ${expression};`).join('\n')}
    endmodule`);

    const random = new Random(width);
    const draw = () =>
      BigInt.asUintN(width, random.pick([random.bits(width), random.bits(random.between(0, width)), -random.bits(3)]));
    for (let round = 0; round < 300; round++) {
      const inputs = { a: draw(), b: draw(), n: random.bits(random.between(1, 8)) };
      for (const [name, value] of Object.entries(inputs)) simulator.set(name, value);
      simulator.settle();
      const values = { ...inputs, s: BigInt.asIntN(width, inputs.a), t: BigInt.asIntN(width, inputs.b) };
      const expected = Object.values(OPERATORS).map((meaning) => {
        const value = meaning(values);
        return BigInt.asUintN(outWidth, Array.isArray(value) ? BigInt(`0b${value.map(Number).join('')}`) : value);
      });
      expect(expressions.map((_, index) => simulator.get(`y${index}`))).toEqual(expected);
    }
  });

  test('has registers with initial values, wide memories, and a power-on state', async () => {
    const simulator =
      await start(`module top (input clk, write, input [2:0] at, input [99:0] data, output [99:0] word, output reg [7:0] count = 250);
      reg [99:0] words[2:5];
      initial words[3] = 100'h8000000000000000000000001;
      assign word = words[at];
      always @(posedge clk) begin count <= count + 1; if (write) words[at][99:4] <= data[99:4]; end
    endmodule`);
    const state = () => {
      simulator.set('at', 3n);
      simulator.settle();
      return [simulator.get('word'), simulator.get('count')];
    };
    expect(state()).toEqual([2n ** 99n + 1n, 250n]);
    simulator.set('write', 1n);
    simulator.set('data', 2n ** 70n + 15n);
    for (let cycle = 0; cycle < 7; cycle++) simulator.cycle();
    expect(state()).toEqual([2n ** 70n + 1n, 1n]);
    simulator.powerOn();
    expect(state()).toEqual([2n ** 99n + 1n, 250n]);
  });

  test('takes a carry chain in a vector for what it is', async () => {
    const simulator = await start(`module top (input clk, input [7:0] a, b, output [7:0] sum);
      wire [8:0] carry = {a & b | (a ^ b) & carry[7:0], 1'b0};
      assign sum = a ^ b ^ carry[7:0];
    endmodule`);
    simulator.set('a', 127n);
    simulator.set('b', 3n);
    simulator.settle();
    expect(simulator.get('sum')).toBe(130n);
  });

  test('takes a register with an asynchronous reset', async () => {
    const simulator = await start(`module top (input clk, clear, input [3:0] a, output reg [3:0] y);
      always @(posedge clk, posedge clear) if (clear) y <= 0; else y <= a; endmodule`);
    simulator.set('a', 9n);
    simulator.cycle();
    simulator.settle();
    expect(simulator.get('y')).toBe(9n);
    simulator.set('clear', 1n);
    simulator.settle();
    expect(simulator.get('y')).toBe(0n);
  });

  test.for([
    ['wire loop = a ^ loop; assign y = loop;', /combinational loop at top.v:2/],
    ['reg r; always @(negedge clk) r <= a; assign y = r;', /top.v:2 is not clocked by the rising edge/],
    ['reg r; always @* if (a) r = clk; assign y = r;', /cannot run/],
    ['assign y = a; assign y = !clk;', /more than one driver/],
    ['assign y = a +;', /top.v:2: syntax error/],
  ])('refuses %s', async ([body, message]) => {
    await expect(start(`module top (input clk, a, output y);\n${body}\nendmodule`)).rejects.toThrow(message);
  });

  test('writes a waveform', async () => {
    const simulator = await start(
      'module top (input clk, output reg [3:0] count = 0); always @(posedge clk) count <= count + 5; endmodule',
      { trace: true },
    );
    const waveform = new Waveform(simulator, 'clk', 100e6);
    for (let cycle = 0; cycle < 3; cycle++) {
      simulator.settle();
      waveform.sample();
      simulator.tick();
    }
    expect(`${waveform}`).toMatch(
      /\$var wire 4 " count \$end[\s\S]*#10000\n1!\nb0101 "\n#15000\n0!\n#20000\n1!\nb1010 "/,
    );
  });
});
