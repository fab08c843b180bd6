import { Random } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { DEVICES, gatherDesign, netlistDesign, simulate, synthesize } from '../../src/index.ts';

// Yosys maps these onto block RAM of every width, and onto DSPs. Our models must then behave as the Verilog did.
const SHAPES = [
  [1, 14],
  [2, 11],
  [4, 10],
  [9, 9],
  [16, 8],
  [36, 9],
];

const memory = ([width, bits], index) => `
  (* ram_style = "block", no_rw_check *) reg [${width - 1}:0] ram${index}[0:${2 ** bits - 1}];
  initial for (i = 0; i < 32; i = i + 1) ram${index}[i] = i * 36'h9e3779b97;
  always @(posedge clk) if (write) ram${index}[at] <= data; else word${index} <= ram${index}[at];`;

const VERILOG = `module top (input clk, write, input [13:0] at, input [35:0] data, output [31:0] product, output reg [31:0] signed_product,
  ${SHAPES.map(([width], index) => `output reg [${width - 1}:0] word${index}`)});
  integer i;
  assign product = data[15:0] * data[31:16];
  always @(posedge clk) if (write) signed_product <= $signed(data[15:0]) * $signed(data[31:16]);
  ${SHAPES.map(memory).join('\n')}
endmodule`;

test.concurrent.for(['up5k', '25k'])(
  'RAMs and DSPs of the %s behave as the Verilog that they came from',
  async (name) => {
    const design = gatherDesign('top', { 'top.v': VERILOG });
    const netlist = await synthesize(design, DEVICES[name], {});
    expect(netlist.estimate).toMatchObject({ dsps: 2 });
    expect(netlist.estimate.brams).toBeGreaterThanOrEqual(SHAPES.length);
    const gates = netlistDesign(DEVICES[name].family, await netlist.netlist(), 'top');
    const both = [await simulate(design), await simulate(gates.design, { read: gates.read })];

    const random = new Random(1);
    const outputs = ['product', 'signed_product', ...SHAPES.map((_, index) => `word${index}`)];
    for (let cycle = 0; cycle < 3000; cycle++) {
      const inputs = {
        write: cycle > 200 ? random.bits(1) : 0n,
        at: random.bits(5) | (random.bits(cycle > 200 ? 3 : 0) << BigInt(random.pick([5, 8, 11]))),
        data: random.bits(36),
      };
      const [wanted, got] = both.map((simulator) => {
        for (const [port, value] of Object.entries(inputs)) simulator.set(port, value);
        simulator.cycle();
        return outputs.map((port) => simulator.get(port));
      });
      expect(got).toEqual(wanted);
    }
  },
);

test('modules and instances that synthesis keeps apart are simulated, as Verilog and as a netlist', async () => {
  const design = gatherDesign('top', {
    'top.v': `module top (input clk, input [3:0] a, output [3:0] y);
      wire [3:0] half; kept one (a, half); (* keep_hierarchy *) plain two (half, y); endmodule`,
    'kept.v': '(* keep_hierarchy *) module kept (input [3:0] a, output [3:0] y); assign y = a + 3; endmodule',
    'plain.v': 'module plain (input [3:0] a, output [3:0] y); assign y = a ^ a >> 1; endmodule',
  });
  const gates = netlistDesign('ice40', await (await synthesize(design, DEVICES.up5k, {})).netlist(), 'top');
  for (const simulator of [await simulate(design), await simulate(gates.design, { read: gates.read })]) {
    simulator.set('a', 6n);
    simulator.settle();
    expect(simulator.get('y')).toBe(13n);
  }
});
