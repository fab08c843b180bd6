`default_nettype none
// The digit table: 9 inputs, 3 outputs. Only the estimates are scaled, by the shift that puts x's in [1/2, 1).
module sa_radix4_vectoring_digit (
    input  wire [6:0] x_estimate,  // signed, 4 fraction bits, up to 1/8 too low
    input  wire [6:0] w_estimate,  // signed, 2 fraction bits, up to 3/8 too low
    output wire [1:0] size,
    output wire       negative
);
  // Which cells take `digit` or more. A digit is legal while w is within x of digit * x. So the boundary may lie
  // anywhere from (digit - 1) * x to digit * x for every x and w of the cell, and it is put in the middle.
  function [511:0] reaches(input integer digit);
    integer row, lowest, highest;
    for (row = 8; row < 16; row = row + 1) begin
      lowest = ((digit - 1) * (digit > 1 ? row + 2 : row) + 3) >>> 2;
      highest = (digit * (digit > 0 ? row : row + 2) - 2) >>> 2;
      reaches[64*(row-8)+:64] = {64{1'b1}} << 32 + ((lowest + highest + 1) >>> 1);
    end
  endfunction

  // x itself is 1/2 or more, whatever its estimate says.
  wire too_low = x_estimate[6] || x_estimate[5:3] == 0;
  wire [8:0] scaled = too_low ? {3'd0, w_estimate[5:0]}
      : x_estimate[5] ? {x_estimate[4:2], w_estimate[6], w_estimate[6:2]}
      : x_estimate[4] ? {x_estimate[3:1], w_estimate[6:1]} : {x_estimate[2:0], w_estimate[5:0]};

  wire [5:0] reached;  // digits -2 to 3
  genvar i;
  generate
    for (i = 0; i < 6; i = i + 1) begin : g_boundary
      localparam [511:0] CELLS = reaches(i - 2);
      assign reached[i] = CELLS[scaled^9'd32];
    end
  endgenerate

  assign negative = !reached[2];
  assign size = {reached[4] || !reached[1], !(^reached)};
endmodule
`default_nettype wire
