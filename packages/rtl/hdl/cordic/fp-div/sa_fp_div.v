`default_nettype none
// IEEE 754 binary32 a / b, as a * (1 / b) with the reciprocal from linear CORDIC. After Surapong and Samman, 2013.
// The error is at most 0.5 + 2^(26-ITER) ulp, and from ITER = 51 the result is correctly rounded.
// Subnormal operands are read as zero, and subnormal results become zero.
// Latency: ITER + 5. Rate: one per ITER + 3 cycles, or one per cycle when unrolled.
module sa_fp_div #(
    parameter integer ITER     = 32,  // bits of the reciprocal
    parameter integer UNROLLED = 0
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        in_valid,
    output wire        in_ready,
    input  wire [31:0] in_a,
    input  wire [31:0] in_b,
    output wire        out_valid,
    input  wire        out_ready,
    output wire [31:0] out_result,
    output wire        out_invalid,         // the result is NaN
    output wire        out_divide_by_zero,
    output wire        out_overflow,
    output wire        out_underflow,
    output wire        out_subnormal        // an operand was subnormal
);
  localparam integer TAG = 17;

  generate
    case (1'b1)
      ITER < 8 || ITER > 64: begin : g_stop ITER_must_be_8_to_64 stop (); end
      UNROLLED < 0 || UNROLLED > 1: begin : g_stop UNROLLED_must_be_0_to_1 stop (); end
      default: begin : g_core
        // The tag is all that travels beside the significands: sign, exponent and special cases.
        wire [TAG-1:0] tag_in, tag;
        wire [ITER+23:0] product;
        wire advance, tail_valid, tail_ready;

        sa_fp_div_detect detect (
            .a(in_a), .b(in_b), .exponent(tag_in[9:0]), .negative(tag_in[10]), .nan(tag_in[11]),
            .infinite(tag_in[12]), .zero(tag_in[13]), .by_zero(tag_in[14]), .subnormal(tag_in[15]),
            .top_of_binade(tag_in[16])
        );

        if (UNROLLED != 0) begin : g_unrolled
          assign {tail_valid, in_ready} = {in_valid, tail_ready};
          sa_fp_div_array #(.ITER(ITER), .TAG(TAG)) significands (
              .clk(clk), .advance(advance), .a(in_a[22:0]), .b(in_b[22:0]), .tag_in(tag_in),
              .product(product), .tag(tag)
          );
        end else begin : g_iterative
          wire free;
          assign in_ready = free && tail_ready;
          sa_fp_div_loop #(.ITER(ITER), .TAG(TAG)) significands (
              .clk(clk), .rst(rst), .advance(advance), .start(in_valid), .free(free), .finished(tail_valid),
              .a(in_a[22:0]), .b(in_b[22:0]), .tag_in(tag_in), .product(product), .tag(tag)
          );
        end

        sa_pipeline #(.LATENCY(UNROLLED != 0 ? ITER + 5 : 2)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(tail_valid), .in_ready(tail_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_fp_div_align #(.ITER(ITER)) align (
            .clk(clk), .advance(advance), .product(product), .exponent(tag[9:0]), .negative(tag[10]), .nan(tag[11]),
            .infinite(tag[12]), .zero(tag[13]), .by_zero(tag[14]), .subnormal(tag[15]), .top_of_binade(tag[16]),
            .result(out_result), .flags({out_invalid, out_divide_by_zero, out_subnormal, out_overflow, out_underflow})
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
