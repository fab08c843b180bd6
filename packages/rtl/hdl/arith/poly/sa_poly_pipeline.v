`default_nettype none
// A polynomial with a multiplier for each degree, each only as wide as its partial sum. Latency: 2 * degree + 1.
module sa_poly_pipeline #(
    parameter integer FUNCTION = 5,
    parameter integer CLENSHAW = 0,
    parameter integer TEXTBOOK = 0,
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
  localparam integer DEGREE = degree_of(FUNCTION - 1);

  wire advance, discards;
  sa_pipeline #(.LATENCY(2 * DEGREE + 1)) handshake (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );
  sa_delay #(.DEPTH(2 * DEGREE)) waiting (.clk(clk), .enable(advance), .d(!in_range), .q(discards));
  sa_delay flag (.clk(clk), .enable(advance), .d(discards), .q(invalid));

  genvar n;
  generate
    for (n = 0; n <= DEGREE; n = n + 1) begin : g_stage
      localparam integer ORDER = DEGREE - n;
      localparam integer BITS = sum_bits(FUNCTION - 1, ORDER);
      localparam integer TERM = coefficient(FUNCTION - 1, ORDER);
      wire [U_BITS-1:0] mapped;
      wire [BITS-1:0] sum;
      wire unused = &mapped;

      if (n == 0) begin : g_highest
        sa_delay #(.WIDTH(U_BITS)) argument (.clk(clk), .enable(advance), .d(u), .q(mapped));
        assign sum = TERM[BITS-1:0];
      end else begin : g_step
        wire [BITS-1:0] addend, next;

        if (CLENSHAW != 0 && n > 1) begin : g_difference
          localparam integer OLDER = sum_bits(FUNCTION - 1, ORDER + 2);
          wire [OLDER-1:0] older;
          sa_delay #(.WIDTH(OLDER), .DEPTH(n == 2 ? 0 : 2)) behind (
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
            .U_BITS(U_BITS), .SUM_BITS(sum_bits(FUNCTION - 1, ORDER + 1)), .NEXT_BITS(BITS),
            .SHIFT(ORDER == 0 ? FRACTION : FRACTION - CLENSHAW), .TRUNCATE(TEXTBOOK != 0 && CLENSHAW != 0)
        ) step (
            .clk(clk), .enable(advance), .u(g_stage[n-1].mapped), .sum(g_stage[n-1].sum), .addend(addend), .next(next)
        );
        sa_delay #(.WIDTH(BITS)) hold (
            .clk(clk), .enable(advance), .d(ORDER == 0 && discards ? {BITS{1'b0}} : next), .q(sum)
        );
        sa_delay #(.WIDTH(U_BITS), .DEPTH(2)) argument (
            .clk(clk), .enable(advance), .d(g_stage[n-1].mapped), .q(mapped)
        );
      end
    end
  endgenerate

  assign total = g_stage[DEGREE].sum;
endmodule
`default_nettype wire
