`default_nettype none
// The streams of a core that works on one operand at a time, and may use its result register from the first cycle.
module sa_decimal_handshake (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    output reg  out_valid,
    input  wire out_ready,
    output wire take,  // an operand goes in at this edge
    output reg  busy,
    input  wire last   // while busy: the result is complete at this edge
);
  assign in_ready = !busy && (!out_valid || out_ready);
  assign take = in_valid && in_ready;

  always @(posedge clk) begin
    busy <= take || busy && !last;
    out_valid <= busy && last || out_valid && !out_ready;
    if (rst) {busy, out_valid} <= 2'b00;
  end
endmodule
`default_nettype wire
