`default_nettype none
// Newton's iteration x' = x (2 - b x) or x' = x (3 - b x^2) / 2, unrolled, and then numerator * x, rounded.
// Each product waits for the one before.
module sa_iter_divsqrt_newton #(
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

  genvar i;
  generate
    for (i = 0; i < ITERATIONS; i = i + 1) begin : g_iteration
      localparam integer FRACTION = i == 0 ? S : P;  // of x
      localparam integer SCALING = scaling_cycles(i), SQUARING = squaring_cycles(i);
      localparam integer ERROR = error_bits(i);
      wire [FRACTION:0] x, x_early, x_late;
      wire [F+1:0] b_now, b_next, numerator_now, numerator_next;
      wire root_now, root_early, root_next;
      wire [F+FRACTION+2:0] product;
      wire [P+1:0] scaled, target, x_next;
      wire [FRACTION+P+1:0] x_padded = {1'b0, x_late, {P{1'b0}}};
      wire unused = &{product, target, x_padded, x_next, b_next, numerator_next, root_next};

      if (i == 0) begin : g_from_seed
        assign {x, b_now, numerator_now, root_now} = {seed, b, numerator, is_root};
      end else begin : g_from_estimate
        assign {x, b_now} = {g_iteration[i-1].x_next[P:0], g_iteration[i-1].b_next};
        assign {numerator_now, root_now} = {g_iteration[i-1].numerator_next, g_iteration[i-1].root_next};
      end

      sa_product #(.DSP(DSP), .A_WIDTH(FRACTION + 1), .B_WIDTH(F + 2)) multiplier (
          .clk(clk), .enable(advance), .a(x), .b(b_now), .product(product)
      );
      sa_delay #(.WIDTH(P + 2), .DEPTH(i * DSP)) hold (
          .clk(clk), .enable(advance), .d(product[F+FRACTION-P+:P+2]), .q(scaled)
      );
      sa_delay #(.WIDTH(FRACTION + 2), .DEPTH(SCALING - 1)) early (
          .clk(clk), .enable(advance), .d({root_now, x}), .q({root_early, x_early})
      );
      sa_iter_divsqrt_target #(.OPS(OPS), .DSP(DSP), .P(P), .FRACTION(FRACTION)) test (
          .clk(clk), .advance(advance), .is_root(root_early), .x(x_early), .scaled(scaled), .target(target)
      );
      sa_delay #(.WIDTH(FRACTION + 1), .DEPTH(1 + SQUARING)) late (
          .clk(clk), .enable(advance), .d(x_early), .q(x_late)
      );
      sa_iter_divsqrt_refine #(
          .DSP(DSP), .P(P), .ERROR(ERROR), .FRACTION(factor_fraction(i)),
          .BIAS(OPS > 2 && i == ITERATIONS - 1 ? HALF : 0)
      ) step (
          .clk(clk), .advance(advance), .value(x_padded[FRACTION+:P+2]), .error(target[ERROR-1:0]), .refined(x_next)
      );
      sa_delay #(.WIDTH(2 * F + 5), .DEPTH(SCALING + SQUARING + refining_cycles(i))) operands (
          .clk(clk), .enable(advance), .d({root_now, b_now, numerator_now}), .q({root_next, b_next, numerator_next})
      );
    end

    if (OPS > 2) begin : g_no_numerator
      assign result = g_iteration[ITERATIONS-1].x_next[P-F+:F+2];
    end else begin : g_numerator
      wire [P+F+2:0] product;
      wire unused = &product;
      sa_product #(.DSP(DSP), .A_WIDTH(P + 1), .B_WIDTH(F + 2), .OFFSET(1 << (P - 1))) multiplier (
          .clk(clk), .enable(advance), .product(product),
          .a(g_iteration[ITERATIONS-1].x_next[P:0]), .b(g_iteration[ITERATIONS-1].numerator_next)
      );
      sa_delay #(.WIDTH(F + 2)) hold (.clk(clk), .enable(advance), .d(product[P+:F+2]), .q(result));
    end
  endgenerate
endmodule
`default_nettype wire
