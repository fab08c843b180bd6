import { catalogue, configure, findCore } from '@shiftadd/golden';
import { expect, test } from 'vitest';
import { exportCore, exportName } from '../../src/index.ts';
import { inFolder, modulesOf } from './native.ts';

const exported = (core) => exportCore(core, { name: exportName(core), axis: true });
const icarus = async (files) =>
  (await inFolder(files, ['iverilog', '-g2005', '-o', 'bench', ...modulesOf(files)], ['vvp', '-n', 'bench'])).log;

test.concurrent.for(catalogue.map((spec) => [spec.name, spec]))(
  '%s passes its own test bench with no other file',
  async ([, spec]) => {
    expect(await icarus(exported(configure(spec)))).toMatch(/^PASS/);
  },
);

test('the test bench can fail', async () => {
  const files = exported(findCore('atan2'));
  files['shiftadd_atan2.v'] = files['shiftadd_atan2.v'].replace('.G(4)', '.G(2)');
  expect(await icarus(files)).toMatch(/FAIL: \d+ faults/);
});

test('two exports share a design, and the AXI4-Stream wrapper carries a record', async () => {
  const { 'shiftadd_atan2_tb.v': _, ...wide } = exported(findCore('atan2'));
  const { 'shiftadd_atan2_w12_tb.v': __, ...narrow } = exported(findCore('atan2', { W: 12 }));
  const both = `module both;
    reg clk = 0, running = 0;
    wire [23:0] wide; wire [15:0] narrow;
    shiftadd_atan2_axis a (.aclk(clk), .aresetn(running), .s_axis_tvalid(1'b1), .s_axis_tdata({16'd4, 16'd3}), .m_axis_tready(1'b1), .m_axis_tdata(wide));
    shiftadd_atan2_w12_axis b (.aclk(clk), .aresetn(running), .s_axis_tvalid(1'b1), .s_axis_tdata({12'd1, 12'd0}), .m_axis_tready(1'b1), .m_axis_tdata(narrow));
    initial begin repeat (60) begin #1 clk = 1; #1 clk = 0; running = 1; end $display("%0d %0d", wide, narrow); end
  endmodule`;
  expect(await icarus({ ...wide, ...narrow, 'both.v': both })).toBe('9672 1024\n');
});
