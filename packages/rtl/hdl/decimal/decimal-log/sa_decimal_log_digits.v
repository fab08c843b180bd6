`default_nettype none
// The recurrence of sa_decimal_log: W <- 10 * (W - digit) + digit * W * 10^(1 - row), with W in decimal carry-save.
// It gives each row and digit a cycle ahead, as the address of a table in block RAM.
module sa_decimal_log_digits #(
    parameter integer DIGITS = 16
) (
    input  wire                clk,
    input  wire                start,
    input  wire [4*DIGITS+3:0] scaled,
    input  wire                may_skip,  // the operand may be near 1
    input  wire [         3:0] first_digit,
    input  wire [         3:0] first_leftover,
    output wire [         5:0] skip,      // with `start`: rows left out because their digits are zero
    output wire [         6:0] row_next,
    output wire [         4:0] digit_next
);
  localparam integer WIDE = DIGITS + 4, BITS = 4 * WIDE;  // a sign digit, the units, and two guard digits
  `include "sa_bcd.vh"

  // |1 - scaled| is below half a unit of as many places as twice `scaled` has leading nines or zeros.
  wire above_one = scaled[4*DIGITS];
  wire [BITS-1:0] doubled = bcd_twice({12'd0, scaled});
  wire [5:0] run;
  sa_bcd_zeros #(.DIGITS(DIGITS)) leading (
      .value(doubled[4*DIGITS-1:0] ^ (above_one ? {4 * DIGITS{1'b0}} : {DIGITS{4'h9}})), .count(run)
  );
  assign skip = may_skip ? run : 6'd0;
  // The carry word supplies the unit that the nine's complement lacks.
  wire [4*DIGITS-1:0] moved = scaled[4*DIGITS-1:0] << {skip, 2'b00};
  wire [BITS-1:0] sum_start = bcd_nines({above_one ? 4'd0 : 4'd9, moved, 12'd0});

  reg [BITS-1:0] sum;
  reg [BITS-13:0] carries;  // none in the top three digits, so `sum` has the true sign and is safe to shift
  reg [6:0] places;  // row - 1
  reg [4:0] digit;
  reg [3:0] leftover;

  wire [BITS-1:0] sum_shifted, coarse, fine;
  wire coarse_carry, fine_carry;
  sa_bcd_shift #(.DIGITS(WIDE), .STAGES($clog2(2 * DIGITS + 1))) shift (
      .value(sum), .places(places[$clog2(2*DIGITS+1)-1:0]), .shifted(sum_shifted)
  );
  sa_bcd_multiples #(.DIGITS(WIDE)) multiples (
      .m(sum_shifted), .digit(digit), .coarse(coarse), .coarse_carry(coarse_carry), .fine(fine), .fine_carry(fine_carry)
  );

  // A carry times the digit is the digit itself.
  wire [BITS-1:0] carry_word = {12'd0, carries} & PLANE;
  wire [3:0] size = digit[4] ? -digit[3:0] : digit[3:0];
  reg [BITS-1:0] marks, carry_size, carry_product;
  always @* begin
    marks = carry_word >> {places, 2'b00};
    carry_size = bcd_join(marks, marks, marks, marks) & {WIDE{size}};
    carry_product = digit[4] ? bcd_nines(carry_size) : carry_size;
  end

  wire [BITS-1:0] sum1, carries1, sum2, carries2, sum3, carries3;
  sa_bcd_carry_save #(.DIGITS(WIDE)) add_carries (
      .a({leftover, sum[BITS-9:0], 4'd0}), .a_carries(carry_word << 4), .b(carry_product), .carry(digit[4]),
      .sum(sum1), .sum_carries(carries1)
  );
  sa_bcd_carry_save #(.DIGITS(WIDE)) add_coarse (
      .a(sum1), .a_carries(carries1), .b(coarse), .carry(coarse_carry), .sum(sum2), .sum_carries(carries2)
  );
  sa_bcd_carry_save #(.DIGITS(WIDE)) add_fine (
      .a(sum2), .a_carries(carries2), .b(fine), .carry(fine_carry), .sum(sum3), .sum_carries(carries3)
  );

  // Only the three digits that select the next digit have their carries added in.
  wire [11:0] resolved;
  wire [11:0] head = start ? sum_start[BITS-1-:12] : resolved;
  wire [4:0] rounded;
  wire [3:0] rounded_leftover;
  sa_bcd_add #(.DIGITS(3)) resolve (.a(sum3[BITS-1-:12]), .b(carries3[BITS-1-:12]), .carry(1'b0), .sum(resolved));
  sa_bcd_nearest select (.head(head), .digit(rounded), .leftover(rounded_leftover));

  wire from_table = start && skip == 6'd0;
  wire [6:0] places_next = start ? {1'b0, skip} : places + 7'd1;
  assign row_next = places_next + 7'd1;
  assign digit_next = from_table ? {1'b0, first_digit} : rounded;

  always @(posedge clk) begin
    sum <= {head, start ? sum_start[BITS-13:0] : sum3[BITS-13:0]};
    carries <= start ? {{(BITS - 13) {1'b0}}, 1'b1} : carries3[BITS-13:0];
    places <= places_next;
    digit <= digit_next;
    leftover <= from_table ? first_leftover : rounded_leftover;
  end
  wire unused = &doubled[BITS-1:4*DIGITS];
endmodule
`default_nettype wire
