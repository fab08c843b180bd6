`default_nettype none
// A polynomial on one multiplier, highest coefficient first. Each takes two cycles: multiply, then add.
// Latency: 2 * degree + 3, and one more for Clenshaw, whose addend is a difference.
module sa_poly_loop #(
    parameter integer FUNCTION = 0,
    parameter integer CLENSHAW = 0,
    parameter integer TEXTBOOK = 0,
    parameter integer U_BITS   = 17,
    parameter integer SUM_BITS = 22
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    input  wire [         2:0] code,
    input  wire [  U_BITS-1:0] u,
    input  wire                in_range,
    output wire                out_valid,
    input  wire                out_ready,
    output reg  [SUM_BITS-1:0] sum,
    output reg                 invalid
);
  `include "sa_poly.vh"
  localparam integer ROW_WIDTH = SUM;
  localparam integer ROW_COUNT = FUNCTION == 0 ? 128 : 16;

  function [ROW_WIDTH-1:0] entry(input integer row);
    reg [16*24-1:0] terms;
    begin
      terms = {96'd0, series_of(SET, FUNCTION == 0 ? row / 16 : FUNCTION - 1)};
      entry = terms[24*(row%16)+:ROW_WIDTH];
    end
  endfunction

  // The widest partial sum that is multiplied, among the first `count` functions.
  function integer factor_bits(input integer count);
    integer each, bits;
    begin
      factor_bits = 0;
      for (each = 0; each < count; each = each + 1) begin
        bits = sum_bits(FUNCTION == 0 ? each : FUNCTION - 1, 1);
        if (bits > factor_bits) factor_bits = bits;
      end
    end
  endfunction
  localparam integer FACTOR = factor_bits(ROW_COUNT / 16);

  // Most rows are empty, so logic is a far smaller share of a chip than block RAM.
  (* rom_style = "logic" *) reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  wire [3:0] degrees[0:7];
  genvar i;
  generate
    for (i = 0; i < 8; i = i + 1) begin : g_degree
      localparam integer DEGREE = degree_of(i);
      assign degrees[i] = DEGREE[3:0];
    end
  endgenerate

  reg adding, starting;
  reg [2:0] code_held;
  reg [4:0] order;  // of the next coefficient to read; negative after the last
  reg [U_BITS+CLENSHAW-1:0] factor;  // u, or 2u until Clenshaw's last step
  reg [SUM-1:0] term, previous, difference;
  wire [FACTOR+U_BITS+CLENSHAW-1:0] product;
  wire [SUM-1:0] next;
  wire [6:0] address = {code_held, order[3:0]};
  wire [U_BITS:0] doubled = {u, 1'b0};
  wire start;
  wire unused = &{start, address, doubled};

  sa_one_at_a_time handshake (
      .clk(clk), .rst(rst), .start(start), .finish(!in_ready && adding && order[4]),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );
  sa_split_product #(.WIDE(FACTOR), .NARROW(U_BITS + CLENSHAW), .SIGNED(1)) multiplier (
      .clk(clk), .enable(1'b1), .wide(sum[FACTOR-1:0]), .narrow(factor), .product(product)
  );
  sa_poly_step #(
      .PRODUCT_BITS(FACTOR + U_BITS + CLENSHAW), .NEXT_BITS(SUM), .SHIFT(FRACTION),
      .TRUNCATE(TEXTBOOK != 0 && CLENSHAW != 0)
  ) step (
      .product(product), .addend(CLENSHAW != 0 ? difference : term), .next(next)
  );

  always @(posedge clk) begin
    starting <= CLENSHAW != 0 && in_ready;
    term <= rows[address[$clog2(ROW_COUNT)-1:0]];
    difference <= term - previous;
    if (in_ready) begin
      {code_held, invalid, order} <= {code, !in_range, 1'b0, degrees[code]};
      factor <= doubled[U_BITS-:U_BITS+CLENSHAW];
      adding <= CLENSHAW != 0;
    end else begin
      adding <= !adding && !out_valid;
      if (!adding) order <= order - 1'b1;
      if (CLENSHAW != 0 && adding && order == 0) factor <= $signed(factor) >>> 1;
    end
    if (in_ready || adding) begin
      sum <= in_ready || starting || invalid ? {SUM{1'b0}} : next;
      previous <= in_ready ? {SUM{1'b0}} : sum;
    end
  end
endmodule
`default_nettype wire
