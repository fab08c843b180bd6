`default_nettype none
// Half a restoring step, on one adder: subtract `amount` from `value`, or add it back to a negative difference.
module sa_digit_divsqrt_restoring #(
    parameter integer WIDTH = 16
) (
    input  wire             restore,     // the second half
    input  wire [  WIDTH:0] value,
    input  wire [  WIDTH:0] difference,  // signed: the sum of the first half
    input  wire [WIDTH-1:0] amount,
    output wire [  WIDTH:0] sum
);
  wire [WIDTH:0] addend = restore ? {1'b0, amount & {WIDTH{difference[WIDTH]}}} : ~{1'b0, amount};
  assign sum = (restore ? difference : value) + addend + {{WIDTH{1'b0}}, !restore};
endmodule
`default_nettype wire
