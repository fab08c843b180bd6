`default_nettype none
// Decimal carry-save adder: sum + sum_carries = a + a_carries + b + carry, modulo 10^DIGITS.
// A carry word is BCD with digits of 0 or 1. No carry travels further than the next digit.
module sa_bcd_carry_save #(
    parameter integer DIGITS = 16
) (
    input  wire [4*DIGITS-1:0] a,
    input  wire [4*DIGITS-1:0] a_carries,
    input  wire [4*DIGITS-1:0] b,
    input  wire                carry,
    output reg  [4*DIGITS-1:0] sum,
    output reg  [4*DIGITS-1:0] sum_carries
);
  localparam integer BITS = 4 * DIGITS;
  `include "sa_bcd.vh"

  reg [BITS-1:0] biased, passes, makes, into1, into2, into3, leaving;
  always @* begin
    biased = ~bcd_nines(b);
    passes = a ^ biased;
    makes = a & biased;
    into1 = makes | passes & a_carries;
    into2 = makes >> 1 | passes >> 1 & into1;
    into3 = makes >> 2 | passes >> 2 & into2;
    leaving = makes >> 3 | passes >> 3 & into3;
    sum = bcd_unbias(passes ^ bcd_join(into3, into2, into1, a_carries), ~leaving);
    sum_carries = (leaving & PLANE) << 4 | {{(BITS - 1) {1'b0}}, carry};
  end
endmodule
`default_nettype wire
