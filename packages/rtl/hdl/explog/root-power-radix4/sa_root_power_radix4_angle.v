`default_nettype none
// z + the angle of a digit at step INDEX, or z minus it, modulo 2^WIDTH.
module sa_root_power_radix4_angle #(
    parameter integer INDEX      = 1,
    parameter integer F          = 30,
    parameter integer WIDTH      = 31,
    parameter integer SCALE_FREE = 0,
    parameter integer SUBTRACT   = 0
) (
    input  wire [WIDTH-1:0] z,
    input  wire [      2:0] digit,
    output wire [WIDTH-1:0] z_next
);
  `include "sa_root_power_radix4.vh"

  localparam [LOG_BITS-1:0] SINGLE = digit_angle(1, INDEX, SCALE_FREE != 0, F);
  localparam [LOG_BITS-1:0] DOUBLE = digit_angle(2, INDEX, SCALE_FREE != 0, F);

  wire minus = digit[2] ^ (SUBTRACT != 0);
  wire [WIDTH-1:0] single = minus ? -SINGLE[WIDTH-1:0] : SINGLE[WIDTH-1:0];
  wire [WIDTH-1:0] double = minus ? -DOUBLE[WIDTH-1:0] : DOUBLE[WIDTH-1:0];
  assign z_next = z + (double & {WIDTH{digit[1]}} | single & {WIDTH{digit[0]}});
endmodule
`default_nettype wire
