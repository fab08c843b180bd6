`default_nettype none
// A table of COUNT rows in logic. Addresses from COUNT up give nothing of use.
module sa_rns_lookup #(
    parameter integer        COUNT = 2,
    parameter integer        WIDTH = 1,
    parameter [32*COUNT-1:0] ROWS  = 0   // an integer per row, the first lowest
) (
    input  wire [$clog2(COUNT)-1:0] address,
    output wire [        WIDTH-1:0] value
);
  localparam integer ADDRESS_BITS = $clog2(COUNT);
  localparam integer STRIDE_BITS = $clog2(WIDTH + 1);
  localparam integer TABLE_BITS = 1 << (ADDRESS_BITS + STRIDE_BITS);

  // The spare rows repeat the ones above the middle, so that this half of the table ignores some address bits.
  function [TABLE_BITS-1:0] filled(input [32*COUNT-1:0] given);
    integer row, source, place;
    begin
      filled = 0;
      for (row = 0; row < 1 << ADDRESS_BITS; row = row + 1) begin
        source = row;
        for (place = ADDRESS_BITS - 2; place >= 0 && source >= COUNT; place = place - 1)
          source = source & ~(1 << place);
        filled[row<<STRIDE_BITS+:WIDTH] = given[32*source+:WIDTH];
      end
    end
  endfunction

  localparam [TABLE_BITS-1:0] TABLE = filled(ROWS);
  assign value = TABLE[{address, {STRIDE_BITS{1'b0}}}+:WIDTH];
endmodule
`default_nettype wire
