`default_nettype none
// Single-digit multiply and add: sum = a + digit * m, modulo 10^DIGITS, so ten's complement works too.
module sa_bcd_mac #(
    parameter integer DIGITS = 16
) (
    input  wire [4*DIGITS-1:0] a,
    input  wire [4*DIGITS-1:0] m,
    input  wire [         4:0] digit,  // two's complement, -10 to 10
    output wire [4*DIGITS-1:0] sum
);
  wire [4*DIGITS-1:0] coarse, fine, partial;
  wire coarse_carry, fine_carry;

  sa_bcd_multiples #(.DIGITS(DIGITS)) multiples (
      .m(m), .digit(digit), .coarse(coarse), .coarse_carry(coarse_carry), .fine(fine), .fine_carry(fine_carry)
  );
  sa_bcd_add #(.DIGITS(DIGITS)) add_coarse (.a(a), .b(coarse), .carry(coarse_carry), .sum(partial));
  sa_bcd_add #(.DIGITS(DIGITS)) add_fine (.a(partial), .b(fine), .carry(fine_carry), .sum(sum));
endmodule
`default_nettype wire
