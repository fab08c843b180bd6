`default_nettype none
// (a + b) mod M by one adder, whose sum addresses a table of residues in block RAM. Latency: 2.
module sa_mod_adder_rom #(
    parameter integer M = 251
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [$clog2(M)-1:0] a,
    input  wire [$clog2(M)-1:0] b,
    output reg  [$clog2(M)-1:0] sum
);
  localparam integer ROW_WIDTH = $clog2(M);
  localparam integer ADDRESS_BITS = ROW_WIDTH < 3 ? 4 : ROW_WIDTH + 1;
  localparam integer ROW_COUNT = 1 << ADDRESS_BITS;

  // Only invalid operands reach 2 M. They get what the other variants give.
  function [ROW_WIDTH-1:0] entry(input integer row);
    entry = row < M ? row[ROW_WIDTH-1:0] : row[ROW_WIDTH-1:0] - M[ROW_WIDTH-1:0];
  endfunction

  (* rom_style = "block" *) reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  localparam [ADDRESS_BITS-ROW_WIDTH-1:0] PAD = 0;
  reg [ADDRESS_BITS-1:0] total;

  always @(posedge clk) begin
    if (advance) begin
      total <= {PAD, a} + {PAD, b};
      sum   <= rows[total];
    end
  end
endmodule
`default_nettype wire
