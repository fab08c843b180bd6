`default_nettype none
// A polynomial with a multiplier for each degree, each only as wide as its partial sum. The first has a constant factor.
// Latency: one cycle, and for each degree those of its product and one more.
module sa_poly_pipeline #(
    parameter integer FUNCTION = 5,
    parameter integer CLENSHAW = 0,
    parameter integer TEXTBOOK = 0,
    parameter integer DSP      = 1,
    parameter integer U_BITS   = 17,
    parameter integer SUM_BITS = 22
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    input  wire [  U_BITS-1:0] u,
    input  wire                in_range,
    output wire                out_valid,
    input  wire                out_ready,
    output wire [SUM_BITS-1:0] total,
    output wire                invalid
);
  `include "sa_poly.vh"
  `include "sa_const_multiple.vh"
  `include "sa_product.vh"
  localparam integer DEGREE = degree_of(FUNCTION - 1);
  localparam integer HIGHEST = coefficient(FUNCTION - 1, DEGREE);
  localparam integer HIGHEST_MINUS = (HIGHEST >>> 1) & ~(HIGHEST + (HIGHEST >>> 1));  // its canonic digits of -1
  // Mapping x onto [-1, 1] leaves zeros at the low end of u, which need no rows of a multiplier.
  localparam integer ZEROS = TEXTBOOK != 0 || FUNCTION == 8 ? 0 : FUNCTION == 7 ? 2 : 1;
  localparam integer FACTOR = U_BITS - ZEROS;

  function integer product_cycles(input integer stage);
    product_cycles = stage == 1 ? const_digits_latency(HIGHEST, HIGHEST_MINUS)
                                : product_latency(DSP, sum_bits(FUNCTION - 1, DEGREE - stage + 1), FACTOR, 1);
  endfunction

  function integer cycles_through(input integer last);
    integer earlier;
    begin
      cycles_through = 1;
      for (earlier = 1; earlier <= last; earlier = earlier + 1)
        cycles_through = cycles_through + product_cycles(earlier) + 1;
    end
  endfunction
  localparam integer LATENCY = cycles_through(DEGREE);

  wire advance, discards;
  wire unused_zeros = &u;
  sa_pipeline #(.LATENCY(LATENCY)) handshake (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );
  sa_delay #(.DEPTH(LATENCY - 1)) waiting (.clk(clk), .enable(advance), .d(!in_range), .q(discards));
  sa_delay flag (.clk(clk), .enable(advance), .d(discards), .q(invalid));

  genvar n;
  generate
    for (n = 0; n <= DEGREE; n = n + 1) begin : g_stage
      localparam integer ORDER = DEGREE - n;
      localparam integer BITS = sum_bits(FUNCTION - 1, ORDER);
      localparam integer TERM = coefficient(FUNCTION - 1, ORDER);
      wire [FACTOR-1:0] mapped;
      wire [BITS-1:0] sum;
      wire unused = &{mapped, sum};

      if (n == 0) begin : g_highest
        sa_delay #(.WIDTH(FACTOR)) argument (.clk(clk), .enable(advance), .d(u[U_BITS-1:ZEROS]), .q(mapped));
        assign sum = TERM[BITS-1:0];
      end else begin : g_step
        localparam integer BEFORE = sum_bits(FUNCTION - 1, ORDER + 1);
        localparam integer PRODUCT_BITS = n == 1 ? multiple_bits(FACTOR, HIGHEST) : BEFORE + FACTOR;
        wire [PRODUCT_BITS-1:0] product;
        wire [BITS-1:0] addend, next;

        if (n == 1) begin : g_by_constant
          sa_const_digits #(.X_BITS(FACTOR), .CONSTANT(HIGHEST), .MINUS(HIGHEST_MINUS)) multiplier (
              .clk(clk), .enable(advance), .x(g_stage[0].mapped), .product(product)
          );
        end else begin : g_by_sum
          sa_product #(.DSP(DSP), .A_WIDTH(BEFORE), .B_WIDTH(FACTOR), .SIGNED(1)) multiplier (
              .clk(clk), .enable(advance), .a(g_stage[n-1].sum), .b(g_stage[n-1].mapped), .product(product)
          );
        end

        if (CLENSHAW != 0 && n > 1) begin : g_difference
          localparam integer OLDER = sum_bits(FUNCTION - 1, ORDER + 2);
          wire [OLDER-1:0] older;
          sa_delay #(.WIDTH(OLDER), .DEPTH(n == 2 ? 0 : product_cycles(n - 1) + product_cycles(n))) behind (
              .clk(clk), .enable(advance), .d(g_stage[n-2].sum), .q(older)
          );
          sa_delay #(.WIDTH(BITS)) hold (
              .clk(clk), .enable(advance), .q(addend),
              .d(TERM[BITS-1:0] - {{(BITS - OLDER + 1) {older[OLDER-1]}}, older[OLDER-2:0]})
          );
        end else begin : g_constant
          assign addend = TERM[BITS-1:0];
        end

        sa_poly_step #(
            .PRODUCT_BITS(PRODUCT_BITS), .NEXT_BITS(BITS), .SHIFT(FRACTION - ZEROS - (ORDER == 0 ? 0 : CLENSHAW)),
            .TRUNCATE(TEXTBOOK != 0 && CLENSHAW != 0)
        ) step (
            .product(product), .addend(addend), .next(next)
        );
        sa_delay #(.WIDTH(BITS)) hold (
            .clk(clk), .enable(advance), .d(ORDER == 0 && discards ? {BITS{1'b0}} : next), .q(sum)
        );
        sa_delay #(.WIDTH(FACTOR), .DEPTH(product_cycles(n) + 1)) argument (
            .clk(clk), .enable(advance), .d(g_stage[n-1].mapped), .q(mapped)
        );
      end
    end
  endgenerate

  assign total = g_stage[DEGREE].sum;
endmodule
`default_nettype wire
