import { type Bits, type Core, packRecord, totalWidth, worstCycles } from '@shiftadd/golden';
import { HANDSHAKE, instance, sameNames, slices } from '../hdl/wrapper.ts';

/** A self-checking Verilog test bench with its vectors. It prints PASS or FAIL, and counts X on a valid output as wrong. */
export function testBench(
  core: Core,
  operands: readonly Bits[],
  module = core.spec.module,
  parameters = core.parameters,
): string {
  const [inBits, outBits] = [totalWidth(core.inputs), totalWidth(core.outputs)];
  const vectors = operands.map((record, index) => {
    const [given, expected] = [packRecord(core.inputs, record), packRecord(core.outputs, core.model(record))];
    return `    operands[${index}] = ${inBits}'h${given.toString(16)}; results[${index}] = ${outBits}'h${expected.toString(16)};`;
  });
  const ports = {
    ...sameNames(HANDSHAKE),
    ...slices('in', core.inputs, 'in_data'),
    ...slices('out', core.outputs, 'out_data'),
  };
  return `\`default_nettype none
// Streams vectors from the golden model through ${core.label}, with stalls on both sides.
module ${module}_tb;
  localparam integer COUNT = ${operands.length};
  reg [${inBits - 1}:0] operands[0:COUNT-1];
  reg [${outBits - 1}:0] results[0:COUNT-1];
  reg clk = 0, rst = 1, in_valid = 0, out_ready = 0;
  wire in_ready, out_valid;
  wire [${outBits - 1}:0] out_data;
  integer sent = 0, checked = 0, wrong = 0, quiet = 0, seed = 1;
  // Unknown while no operand is offered, so that a core that reads it then is found out.
  wire [${inBits - 1}:0] in_data = in_valid ? operands[sent] : {${inBits}{1'bx}};
  wire taken = in_valid && in_ready;

${instance(module, 'core', parameters, ports)}

  always #5 clk = !clk;

  always @(posedge clk) begin
    rst <= 0;
    if (!rst) begin
      if (taken) sent <= sent + 1;
      if (!in_valid || taken) in_valid <= sent + taken < COUNT && $random(seed) % 4 != 0;
      out_ready <= $random(seed) % 4 != 0;
      quiet = quiet + 1;
      if (^{in_ready, out_valid} === 1'bx) wrong = wrong + 1;
      if (out_valid === 1'b1 && out_ready) begin
        if (out_data !== results[checked]) begin
          if (wrong < 10) $display("operands %h: expected %h, got %h", operands[checked], results[checked], out_data);
          wrong = wrong + 1;
        end
        checked = checked + 1;
        quiet = 0;
      end
      if (checked == COUNT || quiet > ${4 * worstCycles(core) + 100}) begin
        if (checked == COUNT && wrong == 0) $display("PASS: %0d results", checked);
        else $display("FAIL: %0d faults, %0d of %0d results came", wrong, checked, COUNT);
        $finish;
      end
    end
  end

  initial begin
${vectors.join('\n')}
  end
endmodule
\`default_nettype wire
`;
}
