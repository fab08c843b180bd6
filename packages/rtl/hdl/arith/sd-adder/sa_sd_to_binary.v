`default_nettype none
// W signed digits {minus, plus} to two's complement: one subtraction, with a carry through every bit. Latency: 2.
module sa_sd_to_binary #(
    parameter integer W = 17
) (
    input  wire           clk,
    input  wire           advance,
    input  wire [2*W-1:0] digits,
    output reg  [    W:0] value
);
  // Inverted ahead of the register, where the logic that made the digits can absorb it.
  reg [W-1:0] plus, minus_n;

  always @(posedge clk) begin
    if (advance) begin
      plus    <= digits[W-1:0];
      minus_n <= ~digits[2*W-1:W];
      value   <= {1'b0, plus} + {1'b1, minus_n} + 1'b1;
    end
  end
endmodule
`default_nettype wire
