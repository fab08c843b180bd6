`default_nettype none
// Goldschmidt's iteration, unrolled. The numerator and b are multiplied side by side by the same factors, the seed
// first. As b goes to a constant, the numerator goes to the result. For a root, b takes each factor twice.
module sa_iter_divsqrt_goldschmidt #(
    parameter integer F          = 15,
    parameter integer OPS        = 0,
    parameter integer SEED       = 0,
    parameter integer ITERATIONS = 1,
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
  `include "sa_iter_divsqrt_widths.vh"

  wire [F+S+2:0] b_product = b * seed;
  wire [F+S+2:0] y_product = OPS == 2 ? b_product : numerator * seed;
  wire [P+1:0] scaled, y_seeded, target_seeded;
  wire unused = &{b_product, y_product, g_iteration[ITERATIONS-1].y_next};

  sa_delay #(.WIDTH(2 * P + 4)) hold (
      .clk(clk), .enable(advance), .d({b_product[F+S-P+:P+2], y_product[F+S-P+:P+2]}), .q({scaled, y_seeded})
  );
  sa_iter_divsqrt_target #(.OPS(OPS), .P(P), .FRACTION(S)) test (
      .clk(clk), .advance(advance), .is_root(is_root), .x(seed), .scaled(scaled), .target(target_seeded)
  );

  genvar i;
  generate
    for (i = 0; i < ITERATIONS; i = i + 1) begin : g_iteration
      localparam integer ERROR = error_bits(i);
      wire [P+1:0] y, y_held, y_next, target;
      wire unused_top = &target;

      if (i == 0) begin : g_first
        assign {y, target} = {y_seeded, target_seeded};
      end else begin : g_second
        localparam integer FIRST = error_bits(0);
        wire [P+1:0] once;
        assign y = g_iteration[0].y_next;

        sa_iter_divsqrt_refine #(.P(P), .ERROR(FIRST), .FRACTION(factor_fraction(0))) first_factor (
            .clk(clk), .advance(advance), .value(target_seeded), .error(target_seeded[FIRST-1:0]), .refined(once)
        );
        if (ROOTS) begin : g_twice
          wire was_root;
          wire [FIRST-1:0] error;
          sa_delay #(.DEPTH(3)) kind (.clk(clk), .enable(advance), .d(is_root), .q(was_root));
          // For a division the error becomes -1 unit. So does its product, whose complement then adds nothing.
          sa_delay #(.WIDTH(FIRST), .DEPTH(2)) again (
              .clk(clk), .enable(advance), .d(target_seeded[FIRST-1:0] | {FIRST{!was_root}}), .q(error)
          );
          sa_iter_divsqrt_refine #(.P(P), .ERROR(FIRST), .FRACTION(factor_fraction(0))) second_factor (
              .clk(clk), .advance(advance), .value(once), .error(error), .refined(target)
          );
        end else begin : g_once
          assign target = once;
        end
      end

      sa_delay #(.WIDTH(P + 2), .DEPTH(SQUARING)) waiting (.clk(clk), .enable(advance), .d(y), .q(y_held));
      sa_iter_divsqrt_refine #(
          .P(P), .ERROR(ERROR), .FRACTION(factor_fraction(i)), .BIAS(i == ITERATIONS - 1 ? HALF : 0)
      ) step (
          .clk(clk), .advance(advance), .value(y_held), .error(target[ERROR-1:0]), .refined(y_next)
      );
    end
  endgenerate

  assign result = g_iteration[ITERATIONS-1].y_next[P-F+:F+2];
endmodule
`default_nettype wire
