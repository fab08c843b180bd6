`default_nettype none
// product = a * b from a table in block RAM. It is signed if either operand is. Latency: 1.
module sa_multiplier_rom #(
    parameter integer A_WIDTH  = 4,  // 2 or more
    parameter integer B_WIDTH  = 4,  // 2 or more
    parameter integer A_SIGNED = 0,
    parameter integer B_SIGNED = 0
) (
    input  wire                       clk,
    input  wire                       enable,
    input  wire [        A_WIDTH-1:0] a,
    input  wire [        B_WIDTH-1:0] b,
    output reg  [A_WIDTH+B_WIDTH-1:0] product
);
  localparam integer ROW_WIDTH = A_WIDTH + B_WIDTH;
  localparam integer ROW_COUNT = 1 << ROW_WIDTH;

  // Flipping a sign bit and taking its weight off extends it.
  localparam integer A_SIGN = A_SIGNED << (A_WIDTH - 1), B_SIGN = B_SIGNED << (B_WIDTH - 1);

  function [ROW_WIDTH-1:0] entry(input integer address);
    /* verilator lint_off WIDTH */
    entry = ((address >> B_WIDTH ^ A_SIGN) - A_SIGN) * ((address % (1 << B_WIDTH) ^ B_SIGN) - B_SIGN);
    /* verilator lint_on WIDTH */
  endfunction

  (* rom_style = "block" *) reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  always @(posedge clk) if (enable) product <= rows[{a, b}];
endmodule
`default_nettype wire
