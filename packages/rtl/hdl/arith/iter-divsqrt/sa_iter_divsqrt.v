`default_nettype none
// Quotient, square root and their reciprocals of normalised numbers, from a seed table and multiplications.
// After Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.5.2.
// In and out: unsigned, F fraction bits. a and a divisor are in [1, 2), a radicand in [1, 4). Rate: 1 per cycle.
// Where no division is built, in_a is one bit wide and ignored. SEED = 2 is the book's unseeded 9-bit loop.
module sa_iter_divsqrt #(
    parameter integer F          = 15,
    parameter integer OPS        = 0,  // 0: all, chosen by in_op; else only operation OPS - 1
    parameter integer METHOD     = 0,  // 0: Newton; 1: Goldschmidt
    parameter integer SEED       = 0,  // 0: one table; 1: bipartite; 2: none
    parameter integer ITERATIONS = 1,
    parameter integer DSP        = 1   // 0: multiply in pipelined trees of logic
) (
    input  wire                                clk,
    input  wire                                rst,
    input  wire                                in_valid,
    output wire                                in_ready,
    input  wire [                         1:0] in_op,  // 0: a / b; 1: sqrt(b); 2: 1 / b; 3: 1 / sqrt(b)
    input  wire [         (OPS < 2 ? F : 0):0] in_a,
    input  wire [(OPS % 2 == 0 ? F + 1 : F):0] in_b,
    output wire                                out_valid,
    input  wire                                out_ready,
    output wire [(OPS % 2 == 0 ? F + 1 : F):0] out_result,
    output wire                                out_invalid  // an operand is out of its range
);
  `include "sa_iter_divsqrt.vh"

  function integer cycles_of(input integer iteration);
    if (iteration >= ITERATIONS) cycles_of = 0;
    else if (METHOD == 0 || iteration == 0)
      cycles_of = scaling_cycles(iteration) + squaring_cycles(iteration) + refining_cycles(iteration);
    else cycles_of = (ROOTS ? refining_cycles(0) : 0) + refining_cycles(1);
  endfunction

  generate
    case (1'b1)
      F < 8 || F > 16: begin : g_stop F_must_be_8_to_16 stop (); end
      OPS < 0 || OPS > 4: begin : g_stop OPS_must_be_0_to_4 stop (); end
      METHOD < 0 || METHOD > 1: begin : g_stop METHOD_must_be_0_to_1 stop (); end
      SEED < 0 || SEED > 2: begin : g_stop SEED_must_be_0_to_2 stop (); end
      ITERATIONS < 0 || ITERATIONS > 2: begin : g_stop ITERATIONS_must_be_0_to_2 stop (); end
      DSP < 0 || DSP > 1: begin : g_stop DSP_must_be_0_to_1 stop (); end
      SEED == 1 && (ROOTS || F < 12 || ITERATIONS == 2): begin : g_stop
        SEED_must_be_0_for_roots_or_two_iterations_or_F_below_12 stop ();
      end
      ITERATIONS == 0 && (SEED != 1 || OPS != 3 || F != 12): begin : g_stop
        ITERATIONS_must_be_1_or_2_except_for_the_bipartite_reciprocal_at_F_12 stop ();
      end
      SEED == 2 && (F != 8 || OPS != 1 || METHOD != 1 || ITERATIONS != 2): begin : g_stop
        SEED_must_be_0_or_1_except_in_the_textbook_preset stop ();
      end
      SEED == 2 && DSP == 0: begin : g_stop DSP_must_be_1_in_the_textbook_preset stop (); end
      SEED == 2: begin : g_textbook
        wire unused = &in_op;
        sa_iter_divsqrt_textbook loop (
            .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .a(in_a), .b(in_b),
            .out_valid(out_valid), .out_ready(out_ready), .quotient(out_result), .invalid(out_invalid)
        );
      end
      default: begin : g_core
        localparam integer B_BITS = ROOTS ? F + 2 : F + 1;
        localparam integer A_BITS = OPS < 2 ? F + 1 : 1;
        localparam integer ONLY_OP = OPS - 1;
        localparam [F+1:0] ONE = 1 << F;
        localparam integer NUMERATOR_CYCLES = METHOD == 0 && OPS < 3 ? product_latency(DSP, P + 1, F + 2, 0) + 1 : 0;
        localparam integer LATENCY = 2 + cycles_of(0) + cycles_of(1) + NUMERATOR_CYCLES;

        wire [1:0] op = OPS == 0 ? in_op : ONLY_OP[1:0];
        wire [F+A_BITS:0] a_wide = {{(F + 1) {1'b0}}, in_a};
        wire [B_BITS:0] b_wide = {1'b0, in_b};
        wire in_range = op[0] ? |b_wide[F+:2] : b_wide[F+:2] == 2'b01 && (op[1] || a_wide[F]);
        // The integer bits are forced into range, so that nothing behind them can overflow.
        wire b_above_two = op[0] && b_wide[F+1];
        wire [F+1:0] b = {b_above_two, !b_above_two || b_wide[F], in_b[F-1:0]};
        wire [F+1:0] numerator = op[1] ? ONE : op[0] ? b : {2'b01, a_wide[F-1:0]};

        wire advance, is_root;
        wire [S:0] seed;
        wire [F+1:0] b_held, numerator_held, result;
        wire unused = &{a_wide, b_wide, result};

        sa_pipeline #(.LATENCY(LATENCY)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );
        sa_delay #(.DEPTH(LATENCY)) flag (.clk(clk), .enable(advance), .d(!in_range), .q(out_invalid));
        sa_delay #(.WIDTH(2 * F + 5), .DEPTH(2)) operands (
            .clk(clk), .enable(advance), .d({op[0], b, numerator}), .q({is_root, b_held, numerator_held})
        );

        if (SEED == 0) begin : g_direct
          sa_iter_divsqrt_seed #(.OPS(OPS), .M(M), .S(S)) tables (
              .clk(clk), .advance(advance), .is_root(op[0]), .b(b[F+1-:M+2]), .seed(seed)
          );
        end else begin : g_bipartite
          sa_iter_divsqrt_bipartite tables (.clk(clk), .advance(advance), .fraction(b[F-1-:12]), .seed(seed));
        end

        if (ITERATIONS == 0) begin : g_seed_alone
          wire unused_operands = &{is_root, b_held, numerator_held};
          assign result = {1'b0, seed};
        end else if (METHOD == 0) begin : g_newton
          sa_iter_divsqrt_newton #(
              .F(F), .OPS(OPS), .SEED(SEED), .ITERATIONS(ITERATIONS), .DSP(DSP), .SEED_BITS(S + 1)
          ) iterations (
              .clk(clk), .advance(advance),
              .is_root(is_root), .numerator(numerator_held), .b(b_held), .seed(seed), .result(result)
          );
        end else begin : g_goldschmidt
          sa_iter_divsqrt_goldschmidt #(
              .F(F), .OPS(OPS), .SEED(SEED), .ITERATIONS(ITERATIONS), .DSP(DSP), .SEED_BITS(S + 1)
          ) iterations (
              .clk(clk), .advance(advance),
              .is_root(is_root), .numerator(numerator_held), .b(b_held), .seed(seed), .result(result)
          );
        end
        assign out_result = result[B_BITS-1:0];
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
