`default_nettype none
// The gain of rotations 0 to LAST, by the sizes of their digits: the product of sqrt(1 + size^2 / 16^i).
// With FIRST = 1, rotation 0 always has size 1 and is not part of the address.
module sa_radix4_vectoring_gain #(
    parameter integer F     = 21,
    parameter integer FIRST = 0,
    parameter integer LAST  = 2
) (
    input  wire [2*(LAST-FIRST)+1:0] sizes,
    output wire [             F+1:0] gain
);
  localparam integer POINT = 48, BITS = 2 * POINT + 4, ENTRIES = 1 << 2 * (LAST - FIRST + 1);
  localparam [BITS-1:0] UNIT = {{(BITS - 1) {1'b0}}, 1'b1};

  // Each step's gain by Newton's method. Comparators give no size 3, so there it repeats size 2 and costs no logic.
  function [4*(LAST+1)*BITS-1:0] step_gains(input integer largest);
    integer i, size, round;
    reg [BITS-1:0] square, root;
    for (i = 0; i <= LAST; i = i + 1) begin
      for (size = 0; size < 4; size = size + 1) begin
        root = size < largest ? UNIT * size : UNIT * largest;
        square = (UNIT << 2 * POINT) + (root * root << 2 * POINT - 4 * i);
        root = UNIT << POINT + 1;
        for (round = 0; round < 7; round = round + 1) root = (root + square / root) >> 1;
        step_gains[(4*i+size)*BITS+:BITS] = root;
      end
    end
  endfunction
  localparam [4*(LAST+1)*BITS-1:0] STEP_GAINS = step_gains(2 + FIRST);

  function [F+1:0] entry(input integer address);
    integer i;
    reg [BITS-1:0] product;
    begin
      product = STEP_GAINS[(FIRST!=0?1 : address%4)*BITS+:BITS];
      for (i = 1; i <= LAST; i = i + 1)
        product = product * STEP_GAINS[(4*i+(address>>2*(i-FIRST))%4)*BITS+:BITS] >> POINT;
      product = product + (UNIT << POINT - F - 1);
      entry = product[POINT-F+:F+2];
    end
  endfunction

  (* rom_style = "logic" *) reg [F+1:0] rom[0:ENTRIES-1];
  genvar row;
  generate
    for (row = 0; row < ENTRIES; row = row + 1) begin : g_row
      localparam [F+1:0] GAIN = entry(row);
      initial rom[row] = GAIN;
    end
  endgenerate
  assign gain = rom[sizes];
endmodule
`default_nettype wire
