`default_nettype none
// Goldschmidt's iteration, unrolled. The numerator and b are multiplied side by side by the same factors, the seed
// first. As b goes to a constant, the numerator goes to the result. For a root, b takes each factor twice.
module sa_iter_divsqrt_goldschmidt #(
    parameter integer F          = 15,
    parameter integer OPS        = 0,
    parameter integer SEED       = 0,
    parameter integer ITERATIONS = 1,
    parameter integer DSP        = 1,
    parameter integer SEED_BITS  = 13
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire                 is_root,
    input  wire [        F+1:0] numerator,
    input  wire [        F+1:0] b,
    input  wire [SEED_BITS-1:0] seed,
    output wire [        F+1:0] result
);
  `include "sa_iter_divsqrt.vh"
  localparam integer HALF = 1 << (P - F - 1);  // of the result's last place

  wire [F+S+2:0] b_product, y_product;
  wire [P+1:0] y_seeded = y_product[F+S-P+:P+2];
  wire [P+1:0] target_seeded;
  wire [S:0] seed_early;
  wire root_early;
  wire unused = &{b_product, y_product, g_iteration[ITERATIONS-1].y_next};

  sa_product #(.DSP(DSP), .A_WIDTH(S + 1), .B_WIDTH(F + 2)) b_multiplier (
      .clk(clk), .enable(advance), .a(seed), .b(b), .product(b_product)
  );
  sa_delay #(.WIDTH(S + 2), .DEPTH(scaling_cycles(0) - 1)) early (
      .clk(clk), .enable(advance), .d({is_root, seed}), .q({root_early, seed_early})
  );
  sa_iter_divsqrt_target #(.OPS(OPS), .DSP(DSP), .P(P), .FRACTION(S)) test (
      .clk(clk), .advance(advance),
      .is_root(root_early), .x(seed_early), .scaled(b_product[F+S-P+:P+2]), .target(target_seeded)
  );

  genvar i;
  generate
    if (OPS == 2) begin : g_numerator_is_b
      wire unused_numerator = &numerator;
      assign y_product = b_product;
    end else if (OPS > 2) begin : g_numerator_is_one
      wire unused_numerator = &numerator;
      sa_delay #(.WIDTH(S + 1)) late (.clk(clk), .enable(advance), .d(seed_early), .q(y_product[F+:S+1]));
      assign {y_product[F+S+1+:2], y_product[F-1:0]} = {(F + 2) {1'b0}};
    end else begin : g_numerator
      sa_product #(.DSP(DSP), .A_WIDTH(S + 1), .B_WIDTH(F + 2)) y_multiplier (
          .clk(clk), .enable(advance), .a(seed), .b(numerator), .product(y_product)
      );
    end

    for (i = 0; i < ITERATIONS; i = i + 1) begin : g_iteration
      localparam integer ERROR = error_bits(i);
      localparam integer WAIT = i == 0 ? squaring_cycles(0) : ROOTS ? refining_cycles(0) : 0;  // of y, for the error
      wire [P+1:0] y, y_held, y_next, target;
      wire unused_top = &target;

      if (i == 0) begin : g_first
        assign {y, target} = {y_seeded, target_seeded};
      end else begin : g_second
        localparam integer FIRST = error_bits(0);
        wire [P+1:0] once;
        assign y = g_iteration[0].y_next;

        sa_iter_divsqrt_refine #(.DSP(DSP), .P(P), .ERROR(FIRST), .FRACTION(factor_fraction(0))) first_factor (
            .clk(clk), .advance(advance), .value(target_seeded), .error(target_seeded[FIRST-1:0]), .refined(once)
        );
        if (ROOTS) begin : g_twice
          wire was_root;
          wire [FIRST-1:0] error;
          sa_delay #(.DEPTH(1 + squaring_cycles(0))) kind (.clk(clk), .enable(advance), .d(root_early), .q(was_root));
          // For a division the error becomes -1 unit. So does its product, whose complement then adds nothing.
          sa_delay #(.WIDTH(FIRST), .DEPTH(WAIT)) again (
              .clk(clk), .enable(advance), .d(target_seeded[FIRST-1:0] | {FIRST{!was_root}}), .q(error)
          );
          sa_iter_divsqrt_refine #(.DSP(DSP), .P(P), .ERROR(FIRST), .FRACTION(factor_fraction(0))) second_factor (
              .clk(clk), .advance(advance), .value(once), .error(error), .refined(target)
          );
        end else begin : g_once
          assign target = once;
        end
      end

      sa_delay #(.WIDTH(P + 2), .DEPTH(WAIT)) waiting (.clk(clk), .enable(advance), .d(y), .q(y_held));
      sa_iter_divsqrt_refine #(
          .DSP(DSP), .P(P), .ERROR(ERROR), .FRACTION(factor_fraction(i)), .BIAS(i == ITERATIONS - 1 ? HALF : 0)
      ) step (
          .clk(clk), .advance(advance), .value(y_held), .error(target[ERROR-1:0]), .refined(y_next)
      );
    end
  endgenerate

  assign result = g_iteration[ITERATIONS-1].y_next[P-F+:F+2];
endmodule
`default_nettype wire
