`default_nettype none
// sum = a - digit * b, modulo 2^WIDTH. `b` has one more fraction bit than `a`, which a digit of size 2 brings in.
module sa_root_power_radix4_step #(
    parameter integer WIDTH = 30
) (
    input  wire [WIDTH-1:0] a,
    input  wire [  WIDTH:0] b,
    input  wire [      2:0] digit,
    output wire [WIDTH-1:0] sum
);
  wire [WIDTH-1:0] multiple = b[WIDTH-1:0] & {WIDTH{digit[1]}} | b[WIDTH:1] & {WIDTH{digit[0]}};
  sa_addsub #(.WIDTH(WIDTH)) adder (.a(a), .b(multiple), .invert(!digit[2]), .carry(!digit[2]), .sum(sum));
endmodule
`default_nettype wire
