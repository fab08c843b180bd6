`default_nettype none
// Two's complement to diminished-one code, or back, as x + up - down.
// A positive number's code is one lower, a negative one's is the same, and zero is an extra bit on its own.
module sa_num_diminished #(
    parameter integer W = 16
) (
    input  wire [W-1:0] x,
    input  wire         x_zero,
    input  wire         decode,
    output wire         up,
    output wire         down,
    output wire         overflow,  // the code stands for 2^(W-1)
    output wire         zero,
    output wire         invalid    // the extra bit is not on its own
);
  wire clear = x == 0;

  assign up = decode && !x[W-1] && !x_zero;
  assign down = !decode && !x[W-1] && !clear;
  assign overflow = up && &x[W-2:0];
  assign zero = !decode && clear;
  assign invalid = decode && x_zero && !clear;
endmodule
`default_nettype wire
