`default_nettype none
// Resizes fixed-point numbers, converts two's complement to and from other codes, and recodes decimal digits.
// After Meyer-Baese, Digital Signal Processing with FPGAs, sections 2.2.1 and 2.6, and "Arithmetic Basics", 3.2.
// in_op: 0 resize. 2, 3 sign-magnitude. 4, 5 ones' complement. 6, 7 biased. 8, 9 diminished-one. 10, 11 2421.
// 12, 13 Gray. The even number converts to that code and the odd one from it. What VARIANT leaves out is invalid.
// Rate: 1 per cycle. Latency: 3 + SATURATE with the resizer, 1 for decimal digits alone, otherwise 2.
module sa_num_convert #(
    parameter integer W        = 16,
    // 0 all, 1 sign-magnitude, 2 ones' complement, 3 biased, 4 diminished-one, 5 decimal digits, 6 resize
    parameter integer VARIANT  = 0,
    parameter integer F        = W / 2,      // resize: fraction bits of x
    parameter integer OUT_W    = W,          // differs from W only if VARIANT is 6
    parameter integer OUT_F    = OUT_W / 2,  // resize: fraction bits of the result
    parameter integer ROUND    = 1,          // resize: 0 rounds down, 1 to nearest with ties up
    parameter integer SATURATE = 1           // resize: 0 wraps
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               in_valid,
    output wire               in_ready,
    input  wire [        3:0] in_op,
    input  wire [      W-1:0] in_x,
    input  wire [$clog2(W):0] in_shift,  // resize: signed, and positive to the left
    input  wire               in_zero,   // the extra bit of the diminished-one code
    output wire               out_valid,
    input  wire               out_ready,
    output wire [  OUT_W-1:0] out_result,
    output wire               out_zero,
    output wire               out_overflow,
    output wire               out_invalid
);
  generate
    case (1'b1)
      W < 4 || W > 64: begin : g_stop W_must_be_4_to_64 stop (); end
      VARIANT < 0 || VARIANT > 6: begin : g_stop VARIANT_must_be_0_to_6 stop (); end
      F < 0 || F > 64: begin : g_stop F_must_be_0_to_64 stop (); end
      OUT_W < 2 || OUT_W > 64: begin : g_stop OUT_W_must_be_2_to_64 stop (); end
      OUT_W != W && VARIANT != 6: begin : g_stop OUT_W_must_be_W_unless_VARIANT_is_6 stop (); end
      OUT_F < 0 || OUT_F > 64: begin : g_stop OUT_F_must_be_0_to_64 stop (); end
      ROUND < 0 || ROUND > 1: begin : g_stop ROUND_must_be_0_to_1 stop (); end
      SATURATE < 0 || SATURATE > 1: begin : g_stop SATURATE_must_be_0_to_1 stop (); end
      default: begin : g_core
        localparam integer RESIZER = VARIANT == 0 || VARIANT == 6 ? 1 : 0;
        localparam integer ADDER = VARIANT == 5 ? 0 : 1;
        localparam integer LIMITER = RESIZER * SATURATE;

        wire advance;
        sa_pipeline #(.LATENCY(RESIZER + 1 + ADDER + LIMITER)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        // Every operation comes down to a word and a step of -1, 0 or 1, so that one adder serves them all.
        wire [OUT_W:0] shifted;
        wire [OUT_W-1:0] coded;
        wire resizing, round_up, too_large, negative, code_up, code_down, zero, code_overflow, invalid;

        if (RESIZER != 0) begin : g_resizer
          sa_num_resize #(.W(W), .OUT_W(OUT_W), .GAIN(OUT_F - F)) resizer (
              .clk(clk), .advance(advance), .x(in_x), .shift(in_shift),
              .floor(shifted), .half(round_up), .too_large(too_large), .negative(negative)
          );
          sa_delay choice (.clk(clk), .enable(advance), .d(in_op == 0), .q(resizing));
        end else begin : g_no_resizer
          wire unused = &in_shift;
          assign {resizing, shifted, round_up, too_large, negative} = 0;
        end

        if (VARIANT != 6) begin : g_codes
          sa_num_codes #(.W(W), .VARIANT(VARIANT), .LATENCY(RESIZER)) codes (
              .clk(clk), .advance(advance), .op(in_op), .x(in_x), .x_zero(in_zero),
              .word(coded), .up(code_up), .down(code_down), .zero(zero), .overflow(code_overflow), .invalid(invalid)
          );
        end else begin : g_no_codes
          wire unused = in_zero;
          assign {coded, code_up, code_down, zero, code_overflow} = 0;
          assign invalid = !resizing;
        end

        // The result of an invalid operation is not cleared, so a resizer on its own needs no multiplexer.
        wire use_resizer = VARIANT == 6 || resizing;
        reg [OUT_W:0] word;
        reg steps, down;
        reg [4:0] notes;

        always @(posedge clk) begin
          if (advance) begin
            word  <= {shifted[OUT_W], use_resizer ? shifted[OUT_W-1:0] : coded};
            steps <= use_resizer ? ROUND != 0 && round_up : code_up || code_down;
            down  <= code_down;
            notes <= {use_resizer, negative, use_resizer ? too_large : code_overflow, zero, invalid};
          end
        end

        wire [OUT_W:0] sum;
        wire sum_resized, sum_negative, early_overflow, sum_zero, sum_invalid;
        sa_delay #(.WIDTH(OUT_W + 6), .DEPTH(ADDER)) stepped (
            .clk(clk), .enable(advance), .d({word + {{OUT_W{down}}, steps}, notes}),
            .q({sum, sum_resized, sum_negative, early_overflow, sum_zero, sum_invalid})
        );

        wire overflow = early_overflow || sum_resized && sum[OUT_W] != sum[OUT_W-1];
        wire saturates = LIMITER != 0 && sum_resized && overflow;
        sa_delay #(.WIDTH(OUT_W + 3), .DEPTH(LIMITER)) limited (
            .clk(clk), .enable(advance),
            .d({saturates ? {sum_negative, {(OUT_W - 1) {!sum_negative}}} : sum[OUT_W-1:0], sum_zero, overflow,
                sum_invalid}),
            .q({out_result, out_zero, out_overflow, out_invalid})
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
