`default_nettype none
// The residual path of sa_decimal_cordic: one signed digit per cycle. It first takes the angle apart into
// arctangents, while it sums the logarithm of the gain. Then it takes that sum apart into factors 1 + digit * 10^-step.
module sa_decimal_cordic_digits #(
    parameter integer DIGITS = 16,
    parameter integer LAST   = 17,  // the last step of each phase
    parameter integer STAGES = 5
) (
    input  wire                clk,
    input  wire                start,
    input  wire [4*DIGITS+3:0] angle,
    output reg  [         4:0] digit,
    output wire [  STAGES-1:0] places,   // the shift that goes with the digit
    output reg                 scaling,  // the second phase
    output reg                 rounding  // the cycle after it, with a digit of 1
);
  localparam integer F = DIGITS + 4;

  reg [6:0] step;
  reg [4*F+3:0] residual;  // times 10^step, modulo 10
  reg [4*F-1:0] log_gain;  // -ln(gain), modulo 1
  reg [4:0] first_factor;

  // The first digit of each phase comes from the sign and the tenths of the angle.
  wire [7:0] head = angle[4*DIGITS+3-:8];
  wire steep = head[7] ? head[3:0] < 4'd4 : head[3:0] >= 4'd6;
  wire shallow = head[7] ? head[3:0] >= 4'd7 : head[3:0] < 4'd3;
  wire [4:0] first_turn = head[7] ? (steep ? -5'd10 : shallow ? -5'd1 : -5'd5) : steep ? 5'd10 : shallow ? 5'd1 : 5'd5;

  wire [4*F+3:0] minus_atan, minus_ln;
  wire [4*F+3:0] word = scaling ? minus_ln : minus_atan;
  wire [4*F-1:0] gain_term, log_gain_next, remainder;
  sa_bcd_add #(.DIGITS(F)) reduce (.a(residual[4*F-1:0]), .b(word[4*F-1:0]), .carry(1'b0), .sum(remainder));
  sa_bcd_add #(.DIGITS(F)) gather (.a(log_gain), .b(gain_term), .carry(1'b0), .sum(log_gain_next));

  // The next digit is rounded from the heads of the two addends, beside the long adder.
  wire [15:0] estimate;
  wire [4:0] rounded;
  wire [3:0] leftover;
  sa_bcd_add #(.DIGITS(4)) heads (
      .a({residual[4*F+3-:15], 1'b0}), .b({word[4*F+3-:15], 1'b0}), .carry(1'b0), .sum(estimate)
  );
  sa_bcd_nearest select (.head(estimate[15:4]), .digit(rounded), .leftover(leftover));

  wire phase_ends = step == LAST[6:0];
  wire [6:0] step_next = start ? 7'd0 : phase_ends ? 7'd1 : step + 7'd1;
  wire [4:0] digit_next = start ? first_turn : !phase_ends ? rounded : scaling ? 5'd1 : first_factor;

  sa_decimal_atan_rom #(.DIGITS(DIGITS)) atan_rom (.clk(clk), .row(step_next), .digit(digit_next), .word(minus_atan));
  sa_decimal_gain_rom #(.DIGITS(DIGITS)) gain_rom (.clk(clk), .row(step_next), .digit(digit_next), .word(gain_term));
  sa_decimal_ln_rom #(.DIGITS(DIGITS)) ln_rom (.clk(clk), .row(step_next), .digit(digit_next), .word(minus_ln));

  always @(posedge clk) begin
    step <= step_next;
    digit <= digit_next;
    // The last rotation is too small to change the gain, so the second phase can be set up beside it.
    residual <= start ? {angle, 16'd0} : {phase_ends ? log_gain : remainder, 4'd0};
    log_gain <= start ? {4 * F{1'b0}} : log_gain_next;
    scaling <= !start && (scaling || phase_ends);
    rounding <= !start && scaling && phase_ends;
    if (start) first_factor <= steep ? -5'd3 : shallow ? 5'd0 : -5'd1;
  end

  assign places = {step[STAGES-1:1], step[0] || step == 7'd0};
  wire unused = &{head[6:4], estimate[3:0], leftover};
endmodule
`default_nettype wire
