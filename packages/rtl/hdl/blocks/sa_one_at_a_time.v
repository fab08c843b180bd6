`default_nettype none
// Handshake of a core that holds one operand record, from `start` until its result has been taken.
module sa_one_at_a_time (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output reg  in_ready,
    output reg  out_valid,
    input  wire out_ready,
    output wire start,
    input  wire finish      // the result is complete after this cycle
);
  assign start = in_valid && in_ready;

  always @(posedge clk) begin
    if (start) in_ready <= 1'b0;
    if (finish) out_valid <= 1'b1;
    if (rst || out_valid && out_ready) {in_ready, out_valid} <= 2'b10;
  end
endmodule
`default_nettype wire
