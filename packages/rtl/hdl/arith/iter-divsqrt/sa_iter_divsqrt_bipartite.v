`default_nettype none
// 1/b to 12 fraction bits, as the sum of two small tables. The fraction of b is cut into fields of 5, 3 and 4 bits:
// the first two give a value, and the outer two an offset along the slope. Latency: 2.
module sa_iter_divsqrt_bipartite (
    input  wire        clk,
    input  wire        advance,
    input  wire [11:0] fraction,
    output reg  [12:0] seed
);
  wire [13:0] value;
  wire [5:0] offset;
  wire [14:0] sum = {1'b0, value} + {{9{offset[5]}}, offset};
  wire unused = &sum[1:0];

  sa_iter_divsqrt_rom #(.KIND(2), .ADDRESS(8), .ROW_WIDTH(14)) values (
      .clk(clk), .advance(advance), .address(fraction[11:4]), .word(value)
  );
  sa_iter_divsqrt_rom #(.KIND(3), .ADDRESS(9), .ROW_WIDTH(6)) offsets (
      .clk(clk), .advance(advance), .address({fraction[11:7], fraction[3:0]}), .word(offset)
  );
  always @(posedge clk) if (advance) seed <= sum[14:2];
endmodule
`default_nettype wire
