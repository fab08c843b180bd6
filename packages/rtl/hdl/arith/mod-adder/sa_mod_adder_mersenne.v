`default_nettype none
// (a + b) mod (2^B - 1) by an end-around carry. A second addition takes the carry, which avoids a loop. Latency: 2.
// The first addition counts one too many and the second one too few, so that a sum of exactly 2^B - 1 carries as well
// and becomes 0, and the second zero of all ones never appears.
module sa_mod_adder_mersenne #(
    parameter integer B = 8
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [B-1:0] a,
    input  wire [B-1:0] b,
    output reg  [B-1:0] sum
);
  reg no_carry;
  reg [B-1:0] total;

  always @(posedge clk) begin
    if (advance) begin
      {no_carry, total} <= {1'b1, a} + {1'b0, b} + 1'b1;
      sum <= total + {B{no_carry}};  // total - 1 + carry
    end
  end
endmodule
`default_nettype wire
