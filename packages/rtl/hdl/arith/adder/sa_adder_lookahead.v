`default_nettype none
// a + b + carry by full lookahead: no carry waits for another.
module sa_adder_lookahead #(
    parameter integer W = 32
) (
    input  wire [W-1:0] a,
    input  wire [W-1:0] b,
    input  wire         carry,
    output wire [  W:0] sum
);
  wire [W:0] carries;
  sa_carry_lookahead #(.N(W)) lookahead (.generates(a & b), .propagates(a ^ b), .carry(carry), .carries(carries));
  assign sum = {1'b0, a ^ b} ^ carries;
endmodule
`default_nettype wire
