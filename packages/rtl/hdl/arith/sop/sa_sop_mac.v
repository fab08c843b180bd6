`default_nettype none
// Multiply-accumulate, one term per cycle, with no gap between sums. Latency: the multiplier's, plus N + 1.
module sa_sop_mac #(
    parameter integer N           = 4,
    parameter integer W           = 16,
    parameter integer WC          = 16,
    parameter integer SIGNED      = 1,
    parameter integer DSP         = 0,
    parameter integer ADDEND_BITS = 40,
    parameter integer EXACT_BITS  = 41
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   in_valid,
    output wire                   in_ready,
    input  wire [        N*W-1:0] x,
    input  wire [       N*WC-1:0] c,
    input  wire [ADDEND_BITS-1:0] addend,
    output wire                   out_valid,
    input  wire                   out_ready,
    output reg  [ EXACT_BITS-1:0] sum
);
  `include "sa_product_tree.vh"
  localparam integer MULTIPLY = DSP != 0 ? 2 : product_tree_latency(WC, SIGNED);
  localparam integer LATENCY = MULTIPLY + N + 1;
  // Records are N cycles apart, so one register can hold an addend for that long.
  localparam integer HOLDS = (MULTIPLY + N - 1) / N;

  wire advance, idle;
  wire [LATENCY:0] age;
  wire unused = &{age, idle};
  sa_sop_schedule #(.STEPS(N), .LATENCY(LATENCY)) schedule (
      .clk(clk), .rst(rst), .advance(advance), .idle(idle), .age(age),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  wire [W-1:0] x_now;
  wire [WC-1:0] c_now;
  wire [W+WC-1:0] product;

  genvar i;
  generate
    // Term 0 goes straight to the multiplier, and the others queue up behind it.
    for (i = 0; i < N; i = i + 1) begin : g_term
      wire [W+WC-1:0] given = {c[WC*i+:WC], x[W*i+:W]};
      wire [W+WC-1:0] next, term;
      if (i == N - 1) begin : g_last
        assign next = given;
      end else begin : g_queued
        assign next = idle ? given : g_term[i+1].term;
      end
      sa_delay #(.WIDTH(W + WC), .DEPTH(i == 0 ? 0 : 1)) hold (
          .clk(clk), .enable(advance && (idle || i < N - 1)), .d(next), .q(term)
      );
    end
    assign {c_now, x_now} = g_term[0].term;

    for (i = 0; i <= HOLDS; i = i + 1) begin : g_addend
      wire [ADDEND_BITS-1:0] held;
      if (i == 0) begin : g_input
        assign held = addend;
      end else begin : g_hold
        sa_delay #(.WIDTH(ADDEND_BITS)) hold (
            .clk(clk), .enable(advance && (i == 1 ? idle : age[(i-1)*N])), .d(g_addend[i-1].held), .q(held)
        );
      end
    end

    if (DSP != 0) begin : g_dsp
      sa_product_dsp #(.A_WIDTH(W), .B_WIDTH(WC), .A_SIGNED(SIGNED), .B_SIGNED(SIGNED)) multiplier (
          .clk(clk), .enable(advance), .a(x_now), .b(c_now), .product(product)
      );
    end else begin : g_tree
      sa_product_tree #(.A_WIDTH(W), .B_WIDTH(WC), .SIGNED(SIGNED)) multiplier (
          .clk(clk), .enable(advance), .a(x_now), .b(c_now), .product(product)
      );
    end
  endgenerate

  // The first product takes the addend along, and starts the accumulator afresh.
  wire [ADDEND_BITS-1:0] due = g_addend[HOLDS].held;
  wire [EXACT_BITS-1:0] next_term, next_sum;
  reg [EXACT_BITS-1:0] term;
  reg goes_on;

  sa_add_if #(.WIDTH(EXACT_BITS)) join_addend (
      .a({{(EXACT_BITS - W - WC) {SIGNED != 0 && product[W+WC-1]}}, product}),
      .b({{(EXACT_BITS - ADDEND_BITS) {SIGNED != 0 && due[ADDEND_BITS-1]}}, due}),
      .enable(age[MULTIPLY]), .sum(next_term)
  );
  sa_add_if #(.WIDTH(EXACT_BITS)) accumulate (.a(term), .b(sum), .enable(goes_on), .sum(next_sum));

  always @(posedge clk) if (advance) {term, goes_on, sum} <= {next_term, !age[MULTIPLY], N == 1 ? term : next_sum};
endmodule
`default_nettype wire
