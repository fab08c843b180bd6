`default_nettype none
// x^y, x^(1/y), log2 x and 2^x for an IEEE 754 x and an integer y. A high-radix logarithm, a left-to-right multiplier
// and an on-line exponential work at the same time, and pass on one digit per cycle.
// After Pineiro, Ercegovac and Bruguera, IEEE Transactions on Computers 53(9), 2004.
// Cycles per result: NE + GAMMA + 4 for pow (9 by default), NE + 4 for root, NL for log2 and NE + 2 for exp2.
// The latency is 3 more.
module sa_highradix_pow #(
    parameter integer EW    = 8,             // exponent bits
    parameter integer FW    = 23,            // fraction bits
    parameter integer B     = 7,             // the radix is 2^B
    parameter integer GAMMA = B < 7 ? 2 : 1  // digits of y
) (
    input  wire                      clk,
    input  wire                      rst,
    input  wire                      in_valid,
    output wire                      in_ready,
    input  wire        [        1:0] in_op,  // 0 pow, 1 root, 2 log2, 3 exp2
    input  wire        [    EW+FW:0] in_x,
    input  wire signed [GAMMA*B+1:0] in_y,
    output wire                      out_valid,
    input  wire                      out_ready,
    output wire        [    EW+FW:0] out_result,
    // The result of log2: signed, with EW + 1 integer bits, under a tag: 0 finite, 1 NaN, 2 infinity, 3 -infinity.
    output wire [EW+2+((FW+3)/B<2?3+GAMMA:(FW+3)/B+1+GAMMA)*B:0] out_logarithm,
    output wire                      out_invalid,
    output wire                      out_divide_by_zero,
    output wire                      out_overflow,
    output wire                      out_underflow  // a subnormal operand or result became zero
);
  localparam [1:0] POW = 0, ROOT = 1, LOG2 = 2, EXP2 = 3;

  generate
    case (1'b1)
      EW < 5 || EW > 11: begin : g_stop EW_must_be_5_to_11 stop (); end
      FW < 10 || FW > 52: begin : g_stop FW_must_be_10_to_52 stop (); end
      FW > (1 << (EW - 1)) - 4: begin : g_stop FW_must_be_at_most_the_bias_less_3 stop (); end
      B < 5 || B > 8: begin : g_stop B_must_be_5_to_8 stop (); end
      GAMMA < 1 || GAMMA > 2: begin : g_stop GAMMA_must_be_1_to_2 stop (); end
      default: begin : g_core
        // Digits of the exponential, for three bits more than the significand, and of the logarithm.
        localparam integer NE = (FW + 3) / B < 2 ? 3 : (FW + 3) / B + 1, NL = NE + GAMMA;
        localparam integer PE = NE * B + 2 * $clog2(NE);
        localparam integer Y_BITS = GAMMA * B + 2, SCALE_BITS = EW + Y_BITS;

        reg [1:0] op;
        reg [EW+FW:0] x;
        reg [Y_BITS-1:0] y;
        // One-hot: the steps since the operand came in, which are those of the logarithm, and those of the exponential.
        reg [NL-1:0] log_step;
        reg [NE-1:0] exp_step;
        reg free, splitting, last, rounding, packing, valid;

        wire advance = out_ready || !valid;
        wire nearly_last = op == LOG2 ? log_step[NL-2] : exp_step[NE-2];
        assign in_ready  = advance && free;
        assign out_valid = valid;

        always @(posedge clk) begin
          if (advance) begin
            if (free) {op, x, y} <= {in_op, in_x, in_y};
            log_step <= {log_step[NL-2:0], in_valid && free};
            // The exponential starts once the product is known down to its second fraction digit.
            splitting <= op == POW && log_step[GAMMA+2] || op == ROOT && log_step[2] || op == EXP2 && log_step[0];
            exp_step <= {exp_step[NE-2:0], splitting};
            free <= free ? !in_valid : nearly_last;
            {valid, packing, rounding, last} <= {packing, rounding, last, nearly_last};
          end
          if (rst) {log_step, exp_step, splitting, last, rounding, packing, valid} <= {(NL + NE + 5) {1'b0}};
          if (rst) free <= 1'b1;
        end

        localparam [EW:0] BIAS = {2'b00, {(EW - 1) {1'b1}}};
        wire [EW:0] x_exponent = {1'b0, x[FW+:EW]} - BIAS;
        // Without digits the logarithm of a power of two is exact, which the recurrence alone misses by a last place.
        wire has_digits = op != EXP2 && x[FW-1:0] != 0;
        wire [B+1:0] log_digit;
        wire [B+2:0] product_digit;
        wire [EW+NL*B:0] logarithm;
        wire [PE+1:0] factor, start, power;
        wire [SCALE_BITS-1:0] scale;
        wire [SCALE_BITS+2*B-1:0] head;
        reg [SCALE_BITS-1:0] exponent;

        sa_highradix_pow_log #(.EW(EW), .FW(FW), .B(B), .NL(NL)) log_unit (
            .clk(clk), .advance(advance), .load(free), .fraction(in_x[FW-1:0]), .exponent(x_exponent),
            .step(log_step), .enable(has_digits), .digit(log_digit), .logarithm(logarithm)
        );

        sa_highradix_pow_scale #(.EW(EW), .B(B), .GAMMA(GAMMA), .PE(PE)) scale_unit (
            .clk(clk), .advance(advance), .is_pow(op == POW), .is_root(op == ROOT), .exponent(x_exponent), .y(y),
            .factor(factor), .scale(scale), .start(start)
        );

        sa_highradix_pow_multiply #(.EW(EW), .FW(FW), .B(B), .NE(NE), .PE(PE), .WHOLE(SCALE_BITS)) multiply_unit (
            .clk(clk), .advance(advance), .clear(log_step[0]), .is_exp2(op == EXP2), .x(x),
            .factor(factor), .digit_in(log_digit), .digit(product_digit), .head(head)
        );

        // The split: the nearest integer goes to the exponent, and the rest, from -1/2 up to 1/2, to the exponential.
        wire [SCALE_BITS-1:0] nearest = head[2*B+:SCALE_BITS] + {{(SCALE_BITS - 1) {1'b0}}, head[2*B-1]};
        always @(posedge clk) if (advance && splitting) exponent <= scale + nearest;

        sa_highradix_pow_exp #(.B(B), .NE(NE), .PE(PE)) exp_unit (
            .clk(clk), .advance(advance), .load(splitting), .fraction(head[2*B-1:0]), .start(start),
            .step(exp_step), .digit_in(product_digit), .power(power)
        );

        sa_highradix_pow_pack #(.EW(EW), .FW(FW), .Y_BITS(Y_BITS), .PE(PE), .LOG_FRACTION(NL * B)) pack_unit (
            .clk(clk), .advance(advance), .is_root(op == ROOT), .is_log2(op == LOG2), .is_exp2(op == EXP2),
            .x(x), .y(y), .power(power), .exponent(exponent), .logarithm_in(logarithm),
            .result(out_result), .logarithm(out_logarithm), .invalid(out_invalid),
            .divide_by_zero(out_divide_by_zero), .overflow(out_overflow), .underflow(out_underflow)
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
