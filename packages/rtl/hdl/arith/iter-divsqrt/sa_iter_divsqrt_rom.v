`default_nettype none
// A seed table of sa_iter_divsqrt. Each entry is rounded to nearest. Latency: 1.
module sa_iter_divsqrt_rom #(
    // 0: 1/b and 1: 1/sqrt(b), at the middle of an interval and without the leading 0.1; 2, 3: the bipartite pair
    parameter integer KIND      = 0,
    parameter integer ADDRESS   = 9,
    parameter integer ROW_WIDTH = 11
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [  ADDRESS-1:0] address,
    output reg  [ROW_WIDTH-1:0] word
);
  localparam integer ROW_COUNT = 1 << ADDRESS;

  function [ROW_WIDTH-1:0] entry(input integer row);
    reg [39:0] index, twice, bound;
    begin
      index = {8'd0, row};
      if (KIND == 0) begin
        twice = (40'd1 << (ADDRESS + ROW_WIDTH + 3)) / ((40'd2 << ADDRESS) + 2 * index + 1);
      end else if (KIND == 1) begin
        // The address holds the two integer bits of b, so the first quarter of the rows is never read.
        twice = 40'd4 << ROW_WIDTH;
        bound = (40'd8 << (2 * ROW_WIDTH + ADDRESS)) / (2 * index + 1);
        while (twice * twice > bound) twice = (twice + bound / twice) >> 1;
      end else if (KIND == 2) begin
        // In units of 2^-13, b is 8192 + 32 row + 15. The 4 makes the final shift a rounding.
        twice = (40'd1 << 28) / (8207 + 32 * index) + 4;
      end else begin
        // The slope at the middle of a 32nd, times the distance of the last four bits from their middle.
        bound = 8319 + 256 * (index >> 4);
        twice = ({36'd0, index[2:0] ^ {3{!index[3]}}, 1'b1} << 28) / (bound * bound);
        if (index[3]) twice = ~twice;
      end
      twice = twice + 1;
      entry = twice[ROW_WIDTH:1];
    end
  endfunction

  reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  always @(posedge clk) if (advance) word <= rows[address];
endmodule
`default_nettype wire
