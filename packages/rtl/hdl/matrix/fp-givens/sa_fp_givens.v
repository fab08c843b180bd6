`default_nettype none
// Floating-point Givens rotations by a pipelined CORDIC that stores its directions, in HUB or IEEE-like formats.
// After Hormigo and Munoz, Circuits, Systems, and Signal Processing, 2020.
// QR = 1: A = QR for a 4x4 matrix, on the pins a, r and q. QR = 0: rotates the rows x and y so that y0 becomes 0,
// a record every 4 cycles. Leave the other pins open. Exponent 0 means zero, and there is no infinity or NaN.
`ifdef VERILATOR
`verilator_config
lint_off -rule PINMISSING -file "*" -match "*pin: 'in_a??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_r??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_q??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: '*_x?'*"
lint_off -rule PINMISSING -file "*" -match "*pin: '*_y?'*"
`verilog
`endif
module sa_fp_givens #(
    parameter integer QR  = 1,
    parameter integer HUB = 1,     // 1: every significand has an implied half unit below its last bit
    parameter integer EW  = 8,     // exponent bits
    parameter integer M   = 24,    // significand bits, the hidden one included
    parameter integer N   = M + 2  // bits of the fixed-point words
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [EW+M-1:0]
        in_a00, in_a01, in_a02, in_a03,
        in_a10, in_a11, in_a12, in_a13,
        in_a20, in_a21, in_a22, in_a23,
        in_a30, in_a31, in_a32, in_a33,
        in_x0, in_x1, in_x2, in_x3, in_y0, in_y1, in_y2, in_y3,
    output wire out_valid,
    input  wire out_ready,
    output wire [EW+M-1:0]
        out_r00, out_r01, out_r02, out_r03, out_r11, out_r12, out_r13, out_r22, out_r23, out_r33,
        out_q00, out_q01, out_q02, out_q03,
        out_q10, out_q11, out_q12, out_q13,
        out_q20, out_q21, out_q22, out_q23,
        out_q30, out_q31, out_q32, out_q33,
        out_x0, out_x1, out_x2, out_x3, out_y0, out_y1, out_y2, out_y3,
    output wire out_invalid,  // an operand's exponent is all ones
    output wire out_overflow  // a result was cut to the largest number
);
  localparam integer W = EW + M;

  wire [16*W-1:0] a = {
    in_a33, in_a32, in_a31, in_a30,
    in_a23, in_a22, in_a21, in_a20,
    in_a13, in_a12, in_a11, in_a10,
    in_a03, in_a02, in_a01, in_a00
  };
  wire [4*W-1:0] x = {in_x3, in_x2, in_x1, in_x0}, y = {in_y3, in_y2, in_y1, in_y0};
  wire [32*W-1:0] rows;  // of [R | Q']
  wire [4*W-1:0] x_rotated, y_rotated;
  wire unused = &{a, x, y, rows};
  assign {out_q30, out_q20, out_q10, out_q00, out_r03, out_r02, out_r01, out_r00} = rows[0*W+:8*W];
  assign {out_q31, out_q21, out_q11, out_q01, out_r13, out_r12, out_r11} = rows[9*W+:7*W];
  assign {out_q32, out_q22, out_q12, out_q02, out_r23, out_r22} = rows[18*W+:6*W];
  assign {out_q33, out_q23, out_q13, out_q03, out_r33} = rows[27*W+:5*W];
  assign {out_x3, out_x2, out_x1, out_x0} = x_rotated;
  assign {out_y3, out_y2, out_y1, out_y0} = y_rotated;

  generate
    case (1'b1)
      QR < 0 || QR > 1: begin : g_stop QR_must_be_0_to_1 stop (); end
      HUB < 0 || HUB > 1: begin : g_stop HUB_must_be_0_to_1 stop (); end
      EW < 5 || EW > 11: begin : g_stop EW_must_be_5_to_11 stop (); end
      M < 11 || M > 53: begin : g_stop M_must_be_11_to_53 stop (); end
      N < 13 || N > 59: begin : g_stop N_must_be_13_to_59 stop (); end
      N < M + 2 || N > M + 6: begin : g_stop N_must_be_2_to_6_more_than_M stop (); end
      default: begin : g_core
        wire feed_valid, feed_ready, feed_vectoring, result_valid, result_ready;
        wire [2*W-1:0] feed_pair, result_pair;
        wire [1:0] result_flags;

        sa_fp_givens_unit #(.HUB(HUB), .EW(EW), .M(M), .N(N)) unit (
            .clk(clk), .rst(rst), .in_valid(feed_valid), .in_ready(feed_ready),
            .in_vectoring(feed_vectoring), .in_x(feed_pair[W-1:0]), .in_y(feed_pair[2*W-1:W]),
            .out_valid(result_valid), .out_ready(result_ready), .out_x(result_pair[W-1:0]),
            .out_y(result_pair[2*W-1:W]), .out_invalid(result_flags[0]), .out_overflow(result_flags[1])
        );

        if (QR != 0) begin : g_qr
          wire unused_ready = feed_ready;
          assign {result_ready, x_rotated, y_rotated} = {1'b1, {(8 * W) {1'b0}}};
          sa_fp_givens_qr #(.EW(EW), .W(W)) sequencer (
              .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_a(a),
              .out_valid(out_valid), .out_ready(out_ready), .out_rows(rows), .out_flags({out_overflow, out_invalid}),
              .feed_valid(feed_valid), .feed_vectoring(feed_vectoring), .feed_pair(feed_pair),
              .result_valid(result_valid), .result_pair(result_pair), .result_flags(result_flags)
          );
        end else begin : g_rows
          assign rows = 0;
          sa_fp_givens_rows #(.W(W)) sequencer (
              .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_x(x), .in_y(y),
              .out_valid(out_valid), .out_ready(out_ready), .out_x(x_rotated), .out_y(y_rotated),
              .out_flags({out_overflow, out_invalid}),
              .feed_valid(feed_valid), .feed_ready(feed_ready), .feed_vectoring(feed_vectoring), .feed_pair(feed_pair),
              .result_valid(result_valid), .result_ready(result_ready), .result_pair(result_pair),
              .result_flags(result_flags)
          );
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
