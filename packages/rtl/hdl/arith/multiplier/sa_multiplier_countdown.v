`default_nettype none
// Raises `last` in the STEPS-th enabled cycle after `load`. It is the counter's sign bit, so nothing is decoded.
module sa_multiplier_countdown #(
    parameter integer STEPS = 16  // 2 or more
) (
    input  wire clk,
    input  wire enable,
    input  wire load,    // needs enable
    output wire last
);
  localparam integer BITS = $clog2(STEPS - 1) + 1;
  localparam integer START = STEPS - 2;

  reg [BITS-1:0] left;
  assign last = left[BITS-1];
  always @(posedge clk) if (enable) left <= load ? START[BITS-1:0] : left - 1'b1;
endmodule
`default_nettype wire
