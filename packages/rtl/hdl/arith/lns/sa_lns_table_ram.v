`default_nettype none
// Long tables of sa_lns, in block RAM. Latency: 2.
module sa_lns_table_ram #(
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
  reg [ROW_WIDTH-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  reg [ROW_WIDTH-1:0] word;
  reg counts;
  always @(posedge clk) begin
    if (advance) begin
      word <= rows[address];
      counts <= wanted;
      term <= counts ? word : {ROW_WIDTH{1'b0}};
    end
  end
endmodule
`default_nettype wire
