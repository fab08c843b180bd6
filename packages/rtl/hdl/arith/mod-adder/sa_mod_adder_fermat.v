`default_nettype none
// (a + b) mod (2^B + 1) in diminished-one code, by an inverted end-around carry. Latency: 2.
// The low B bits hold the value minus one. Zero is the top bit alone.
module sa_mod_adder_fermat #(
    parameter integer B = 8
) (
    input  wire       clk,
    input  wire       advance,
    input  wire [B:0] a,
    input  wire [B:0] b,
    output reg  [B:0] sum
);
  // The top bit of `total` is the inverted carry. A zero operand adds nothing and clears that bit, so the other
  // operand passes through unchanged.
  reg [B:0] total;
  reg both_zero;

  always @(posedge clk) begin
    if (advance) begin
      total     <= {!(a[B] || b[B]), a[B-1:0]} + {1'b0, b[B-1:0]};
      both_zero <= a[B] && b[B];
      sum       <= {both_zero, total[B-1:0]} + {{B{1'b0}}, total[B]};
    end
  end
endmodule
`default_nettype wire
