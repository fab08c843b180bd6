`default_nettype none
// Adds the bias 2^(W-1) - 1 to a two's complement number, or takes it off, as word + up - down.
module sa_num_biased #(
    parameter integer W = 16
) (
    input  wire [W-1:0] x,
    input  wire         decode,
    output wire [W-1:0] word,
    output wire         up,
    output wire         down,
    output wire         overflow  // -2^(W-1) has no code, and the code of all ones stands for 2^(W-1)
);
  assign word = {!x[W-1], x[W-2:0]};
  assign up = decode;
  assign down = !decode;
  assign overflow = x[W-1] && (decode ? &x[W-2:0] : x[W-2:0] == 0);
endmodule
`default_nettype wire
