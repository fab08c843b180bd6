`default_nettype none
// Two's complement to ones' complement, or back, as x + up - down. A negative number's code is one lower.
module sa_num_ones_complement #(
    parameter integer W = 16
) (
    input  wire [W-1:0] x,
    input  wire         decode,
    output wire         up,
    output wire         down,
    output wire         overflow  // -2^(W-1) has no code
);
  assign up = decode && x[W-1];
  assign down = !decode && x[W-1];
  assign overflow = down && x[W-2:0] == 0;
endmodule
`default_nettype wire
