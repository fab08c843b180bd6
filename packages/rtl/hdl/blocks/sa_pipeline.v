`default_nettype none
// Handshake of a pipeline that moves as a whole: every data register of the core is enabled by `advance`.
// With out_ready tied high, `advance` is constant and the enables vanish in synthesis.
module sa_pipeline #(
    parameter integer LATENCY = 1  // registers between input and output, 1 or more
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    output wire out_valid,
    input  wire out_ready,
    output wire advance
);
  reg  [LATENCY-1:0] occupied;
  wire [  LATENCY:0] valid = {occupied, in_valid};

  assign out_valid = valid[LATENCY];
  assign advance   = out_ready || !out_valid;
  assign in_ready  = advance;

  always @(posedge clk) begin
    if (advance) occupied <= valid[LATENCY-1:0];
    if (rst) occupied <= {LATENCY{1'b0}};
  end
endmodule
`default_nettype wire
