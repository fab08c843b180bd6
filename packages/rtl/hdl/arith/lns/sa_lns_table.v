`default_nettype none
// Short tables of sa_lns, in logic: on ECP5 that is faster than block RAM, and a smaller share. Latency: 1.
module sa_lns_table #(
    parameter integer F       = 4,
    parameter integer ADDRESS = 7
) (
    input  wire             clk,
    input  wire             advance,
    input  wire             wanted,   // or else the term is zero
    input  wire [ADDRESS:0] address,
    output reg  [    F+4:0] term
);
  `include "sa_lns_entry.vh"
  (* rom_style = "logic" *) reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  always @(posedge clk) if (advance) term <= wanted ? rows[address] : {ROW_WIDTH{1'b0}};
endmodule
`default_nettype wire
