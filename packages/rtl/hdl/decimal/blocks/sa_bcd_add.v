`default_nettype none
// BCD adder: sum = a + b + carry, modulo 10^DIGITS. With 6 added to each digit of a, one binary carry chain does it.
module sa_bcd_add #(
    parameter integer DIGITS = 16
) (
    input  wire [4*DIGITS-1:0] a,
    input  wire [4*DIGITS-1:0] b,
    input  wire                carry,
    output reg  [4*DIGITS-1:0] sum
);
  localparam integer BITS = 4 * DIGITS;
  `include "sa_bcd.vh"

  reg [BITS:0] biased, binary, carries;
  always @* begin
    biased = {1'b0, ~bcd_nines(a)};
    binary = biased + {1'b0, b} + {{BITS{1'b0}}, carry};
    carries = binary ^ biased ^ {1'b0, b};
    sum = bcd_unbias(binary[BITS-1:0], ~{3'b000, carries[BITS:4]});
  end
  wire unused = &carries[3:0];
endmodule
`default_nettype wire
