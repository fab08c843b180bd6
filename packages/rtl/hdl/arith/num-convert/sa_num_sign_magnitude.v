`default_nettype none
// Two's complement to sign and magnitude, or back, as word + up. Both ways negate the bits below a minus sign.
// The increment carries out of minus zero, which so becomes zero.
module sa_num_sign_magnitude #(
    parameter integer W = 16
) (
    input  wire [W-1:0] x,
    input  wire         decode,
    output wire [W-1:0] word,
    output wire         up,
    output wire         overflow  // -2^(W-1) has no code
);
  assign up = x[W-1];
  assign word = {x[W-1], x[W-2:0] ^ {(W - 1) {x[W-1]}}};
  assign overflow = !decode && x[W-1] && x[W-2:0] == 0;
endmodule
`default_nettype wire
