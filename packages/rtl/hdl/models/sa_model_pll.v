`default_nettype none
// Stands in for a PLL when a netlist is simulated. The simulator's one clock is the PLL's output, and lock comes late.
module sa_model_pll (
    input  wire clk_in,
    output wire clk,
    output wire locked
);
  reg [7:0] settling = 8'd0;
  assign {clk, locked} = {clk_in, settling[7]};
  always @(posedge clk_in) if (!locked) settling <= settling + 1'b1;
endmodule
`default_nettype wire
