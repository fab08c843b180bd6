`default_nettype none
// An unsigned product from partial products that each fit one DSP block. Latency: 3.
module sa_float_tiles #(
    parameter integer WIDTH = 24
) (
    input  wire               clk,
    input  wire               advance,
    input  wire [  WIDTH-1:0] a,
    input  wire [  WIDTH-1:0] b,
    output wire [2*WIDTH-1:0] product
);
  localparam integer COUNT = (WIDTH + 17) / 18, TILE = (WIDTH + COUNT - 1) / COUNT, WIDE = COUNT * TILE;

  wire [WIDE:0] a_wide = {{(WIDE - WIDTH + 1) {1'b0}}, a}, b_wide = {{(WIDE - WIDTH + 1) {1'b0}}, b};
  reg [2*WIDE-1:0] total;

  genvar row, column;
  generate
    for (row = 0; row < COUNT; row = row + 1) begin : g_row
      // Every other tile of a row lies end to end, so a row takes one adder.
      for (column = 0; column < COUNT; column = column + 1) begin : g_column
        wire [2*TILE-1:0] tile;
        wire [2*WIDE-1:0] placed, even, odd;
        wire [2*WIDE:0] tile_wide = {{(2 * WIDE - 2 * TILE + 1) {1'b0}}, tile};
        wire unused = tile_wide[2*WIDE];
        sa_product_dsp #(.A_WIDTH(TILE), .B_WIDTH(TILE), .A_SIGNED(0), .B_SIGNED(0), .INPUT_REGS(0)) block (
            .clk(clk), .enable(advance), .a(a_wide[column*TILE+:TILE]), .b(b_wide[row*TILE+:TILE]), .product(tile)
        );

        assign placed = tile_wide[2*WIDE-1:0] << (row + column) * TILE;
        if (column == 0) begin : g_first
          assign {even, odd} = {placed, {(2 * WIDE) {1'b0}}};
        end else begin : g_later
          assign even = g_column[column-1].even | (column % 2 == 0 ? placed : 0);
          assign odd  = g_column[column-1].odd | (column % 2 == 1 ? placed : 0);
        end
      end

      reg [WIDE+TILE-1:0] sum;
      wire [2*WIDE-1:0] both = g_column[COUNT-1].even + g_column[COUNT-1].odd;
      wire [2*WIDE:0] sum_wide = {{(WIDE - TILE + 1) {1'b0}}, sum};
      wire [2*WIDE-1:0] so_far;
      wire unused = &{both, sum_wide[2*WIDE]};
      always @(posedge clk) if (advance) sum <= both[row*TILE+:WIDE+TILE];

      if (row == 0) begin : g_first
        assign so_far = sum_wide[2*WIDE-1:0];
      end else begin : g_later
        assign so_far = g_row[row-1].so_far + (sum_wide[2*WIDE-1:0] << row * TILE);
      end
    end
  endgenerate

  always @(posedge clk) if (advance) total <= g_row[COUNT-1].so_far;
  assign product = total[2*WIDTH-1:0];
  wire unused = &{a_wide[WIDE], b_wide[WIDE], total};
endmodule
`default_nettype wire
