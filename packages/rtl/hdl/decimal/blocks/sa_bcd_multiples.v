`default_nettype none
// Splits digit * m into two words that take no carries to form: 0, 5 or 10 times m, and 0, 1 or 2 times m.
// digit * m = coarse + coarse_carry + fine + fine_carry, modulo 10^DIGITS.
module sa_bcd_multiples #(
    parameter integer DIGITS = 16
) (
    input  wire [4*DIGITS-1:0] m,
    input  wire [         4:0] digit,  // two's complement, -10 to 10
    output reg  [4*DIGITS-1:0] coarse,
    output wire                coarse_carry,
    output reg  [4*DIGITS-1:0] fine,
    output wire                fine_carry
);
  localparam integer BITS = 4 * DIGITS;
  `include "sa_bcd.vh"

  // Bit k of a mask says whether the digit, or its negative, is k. Masks stay logic, where a case would be a memory.
  localparam [10:0] TEN = 11'b111_0000_0000, FIVE = 11'b000_1111_1000;
  localparam [10:0] TWICE = 11'b001_1000_1100, ONCE = 11'b010_0101_0010, LESS = 11'b011_0001_1000;
  wire [3:0] size = digit[3:0] ^ ({4{digit[4]}} & {|digit[2:0], |digit[1:0], digit[0], 1'b0});
  wire [10:0] chosen = 11'd1 << size;
  wire ten = |(chosen & TEN), five = |(chosen & FIVE), twice = |(chosen & TWICE), once = |(chosen & ONCE);
  assign coarse_carry = digit[4];
  assign fine_carry = digit[4] ^ (|(chosen & LESS));

  reg [BITS-1:0] coarse_size, fine_size;
  always @* begin
    coarse_size = ten ? m << 4 : five ? bcd_five_times(m) : {BITS{1'b0}};
    fine_size = twice ? bcd_twice(m) : once ? m : {BITS{1'b0}};
    coarse = coarse_carry ? bcd_nines(coarse_size) : coarse_size;
    fine = fine_carry ? bcd_nines(fine_size) : fine_size;
  end
endmodule
`default_nettype wire
