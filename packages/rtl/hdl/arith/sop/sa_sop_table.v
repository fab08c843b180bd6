`default_nettype none
// The sum of the coefficients whose bit is set, or its negative. Latency: 1.
module sa_sop_table #(
    parameter integer                TERMS        = 4,
    parameter         [32*TERMS-1:0] COEFFICIENTS = 0,  // signed, 32 bits each
    parameter integer                ROW_WIDTH    = 9,
    parameter integer                NEGATE       = 0   // 0: never; 1: always; 2: when `negate` is set
) (
    input  wire                 clk,
    input  wire                 enable,
    input  wire [    TERMS-1:0] bits,
    input  wire                 negate,
    output reg  [ROW_WIDTH-1:0] word
);
  localparam integer INPUTS = NEGATE == 2 ? TERMS + 1 : TERMS;
  localparam integer ADDRESS_BITS = INPUTS > 4 ? INPUTS : 4;
  localparam integer ROW_COUNT = 1 << ADDRESS_BITS;

  function [ROW_WIDTH-1:0] entry(input integer address);
    integer term;
    begin
      entry = 0;
      for (term = 0; term < TERMS; term = term + 1) if (address[term]) entry = entry + COEFFICIENTS[32*term+:ROW_WIDTH];
      if (NEGATE == 1 || NEGATE == 2 && address[TERMS]) entry = -entry;
    end
  endfunction

  (* rom_style = INPUTS > 6 ? "block" : "logic" *) reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  wire [TERMS+4:0] address = {4'd0, NEGATE == 2 && negate, bits};
  wire unused = &address;
  always @(posedge clk) if (enable) word <= rows[address[ADDRESS_BITS-1:0]];
endmodule
`default_nettype wire
