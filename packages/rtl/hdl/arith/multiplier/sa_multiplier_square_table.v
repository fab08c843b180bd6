`default_nettype none
// floor(value^2 / DIVISOR) modulo 2^ROW_WIDTH from a table in block RAM. Latency: 1.
// The address is |value| - 1, which halves the table and lets the most negative value fit. 0 shares the entry of 1.
module sa_multiplier_square_table #(
    parameter integer WIDTH     = 9,  // of the signed value
    parameter integer DIVISOR   = 2,  // 2 or 4
    parameter integer ROW_WIDTH = 16,
    parameter integer INVERTED  = 0   // 1: all bits inverted, ready to be subtracted
) (
    input  wire                 clk,
    input  wire                 enable,
    input  wire [    WIDTH-1:0] value,
    output reg  [ROW_WIDTH-1:0] square
);
  localparam integer ADDRESS_BITS = WIDTH > 5 ? WIDTH - 1 : 4;
  localparam integer ROW_COUNT = 1 << ADDRESS_BITS;

  function [ROW_WIDTH-1:0] entry(input integer address);
    /* verilator lint_off WIDTH */
    entry = (address + 1) * (address + 1) / DIVISOR ^ -INVERTED;
    /* verilator lint_on WIDTH */
  endfunction

  (* rom_style = "block" *) reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  // A negative value is inverted, and a positive one counts down.
  wire negative = value[WIDTH-1];
  wire [WIDTH-2:0] lowered = value[WIDTH-2:0] + {(WIDTH - 1) {!negative}};
  wire [WIDTH-1:0] address = {1'b0, lowered ^ {(WIDTH - 1) {negative || value[WIDTH-2:0] == 0}}};
  wire unused_top = address[WIDTH-1];

  always @(posedge clk) if (enable) square <= rows[address[ADDRESS_BITS-1:0]];
endmodule
`default_nettype wire
