`default_nettype none
// Integer division and square root with remainder, one result bit per step.
// After Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.5.
// a = result * b + remainder, or x = result^2 + remainder. Dividing by zero gives all ones and leaves a.
// An operand that no built operation reads is one bit wide and ignored.
module sa_digit_divsqrt #(
    parameter integer W       = 16,
    parameter integer OPS     = 0,  // 0: both, chosen by in_op; 1: division; 2: square root
    parameter integer METHOD  = 0,  // 0: non-restoring; 1: non-performing; 2: restoring; 3: SRT
    parameter integer ARRAY   = 0,  // 1: a stage per bit, and a result per cycle
    parameter integer SPACING = 1,  // stages of an array between registers
    parameter integer SIGNED  = 0   // 1: division is signed, and truncates
) (
    input  wire                              clk,
    input  wire                              rst,
    input  wire                              in_valid,
    output wire                              in_ready,
    input  wire                              in_op,  // 0: division; 1: square root
    input  wire [  (OPS == 2 ? 0 : W - 1):0] in_a,
    input  wire [  (OPS == 2 ? 0 : W - 1):0] in_b,
    input  wire [(OPS == 1 ? 0 : 2*W - 1):0] in_x,
    output wire                              out_valid,
    input  wire                              out_ready,
    output wire [                     W-1:0] out_result,
    output wire [  (OPS == 1 ? W - 1 : W):0] out_remainder,
    output wire                              out_invalid,  // b is zero
    output wire                              out_overflow  // the most negative a over -1
);
  generate
    case (1'b1)
      W < 2 || W > 64: begin : g_stop W_must_be_2_to_64 stop (); end
      OPS < 0 || OPS > 2: begin : g_stop OPS_must_be_0_to_2 stop (); end
      METHOD < 0 || METHOD > 3: begin : g_stop METHOD_must_be_0_to_3 stop (); end
      ARRAY < 0 || ARRAY > 1: begin : g_stop ARRAY_must_be_0_to_1 stop (); end
      SPACING < 1 || SPACING > 65: begin : g_stop SPACING_must_be_1_to_65 stop (); end
      SIGNED < 0 || SIGNED > 1: begin : g_stop SIGNED_must_be_0_to_1 stop (); end
      OPS == 0 && (ARRAY == 1 || METHOD == 3): begin : g_stop OPS_must_be_1_or_2_for_an_array_or_SRT stop (); end
      ARRAY == 1 && METHOD > 1: begin : g_stop METHOD_must_be_0_or_1_for_an_array stop (); end
      ARRAY == 0 && SPACING != 1: begin : g_stop SPACING_must_be_1_without_an_array stop (); end
      OPS == 2 && SIGNED == 1: begin : g_stop SIGNED_must_be_0_without_division stop (); end
      default: begin : g_core
        localparam integer REST = OPS == 1 ? W : W + 1;
        wire [W-1:0] a, b, a_size, b_size, result;
        wire [2*W-1:0] x, x_held;
        wire [REST-1:0] remainder;
        wire [1:0] signs, signs_done;  // of the quotient and of the remainder
        wire is_root = OPS == 0 ? in_op : OPS == 2;
        wire is_root_held, offered, taken, done, collected, invalid;

        if (OPS == 2) begin : g_no_division
          wire unused = &{in_a, in_b};
          assign {a, b} = {(2 * W) {1'b0}};
        end else begin : g_division
          assign {a, b} = {in_a, in_b};
        end
        if (OPS == 1) begin : g_no_root
          wire unused = &in_x;
          assign x = {(2 * W) {1'b0}};
        end else begin : g_root
          assign x = in_x;
        end

        sa_digit_divsqrt_unsigned #(.W(W), .OPS(OPS), .METHOD(METHOD), .ARRAY(ARRAY), .SPACING(SPACING)) unit (
            .clk(clk), .rst(rst), .in_valid(offered), .in_ready(taken), .out_valid(done), .out_ready(collected),
            .is_root(is_root_held), .a(a_size), .b(b_size), .x(x_held), .tag(signs),
            .result(result), .remainder(remainder), .invalid(invalid), .tag_done(signs_done)
        );

        if (SIGNED == 0) begin : g_unsigned
          wire unused = &signs_done;
          assign {offered, in_ready, out_valid, collected} = {in_valid, taken, done, out_ready};
          assign {is_root_held, a_size, b_size, x_held, signs} = {is_root, a, b, x, 2'b00};
          assign {out_result, out_remainder, out_invalid, out_overflow} = {result, remainder, invalid, 1'b0};
        end else begin : g_signed
          wire entering, leaving, divided;
          wire [W-1:0] a_abs, b_abs, result_signed;
          wire [REST-1:0] remainder_signed;
          // A quotient whose sign stays positive fits unless its top bit is set. Only a = -2^(W-1) gets there,
          // so the remainder's sign tells such a division from a root.
          assign divided = signs_done == 2'b01 && !invalid;

          sa_pipeline way_in (
              .clk(clk), .rst(rst), .advance(entering),
              .in_valid(in_valid), .in_ready(in_ready), .out_valid(offered), .out_ready(taken)
          );
          sa_negate #(.WIDTH(W)) a_sign (.value(a), .negate(a[W-1]), .result(a_abs));
          sa_negate #(.WIDTH(W)) b_sign (.value(b), .negate(b[W-1]), .result(b_abs));
          sa_delay #(.WIDTH(4 * W + 3)) sizes (
              .clk(clk), .enable(entering),
              .d({is_root, a_abs, b_abs, x, is_root ? 2'b00 : {a[W-1] != b[W-1], a[W-1]}}),
              .q({is_root_held, a_size, b_size, x_held, signs})
          );

          sa_pipeline way_out (
              .clk(clk), .rst(rst), .advance(leaving),
              .in_valid(done), .in_ready(collected), .out_valid(out_valid), .out_ready(out_ready)
          );
          sa_negate #(.WIDTH(W)) q_sign (.value(result), .negate(signs_done[1] && !invalid), .result(result_signed));
          sa_negate #(.WIDTH(REST)) r_sign (.value(remainder), .negate(signs_done[0]), .result(remainder_signed));
          sa_delay #(.WIDTH(W + REST + 2)) results (
              .clk(clk), .enable(leaving), .d({result_signed, remainder_signed, invalid, divided && result[W-1]}),
              .q({out_result, out_remainder, out_invalid, out_overflow})
          );
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
