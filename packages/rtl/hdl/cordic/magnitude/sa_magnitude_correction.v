`default_nettype none
// A last rotation of half weight, on x only: corrected = x + residue * t / 2, where the ROM gives the angle
// t = residue / x in units of 1/128 from three bits of each. Three rows: ROM, product, sum.
module sa_magnitude_correction #(
    parameter integer       G          = 2,
    parameter         [2:0] REGISTERED = 3'b111
) (
    input  wire          clk,
    input  wire          advance,
    input  wire [12+G:0] x,
    input  wire [ 8+G:0] residue,
    output wire [12+G:0] corrected
);
  // An angle of 1 to 8 is stored as 4 * fours + ones, with fours from 0 to 2 and ones from -1 to 2 (3 means -1).
  // Either multiple of the residue is then one LUT per bit, and one adder completes the product.
  function [255:0] angles(input integer largest);
    integer a, b, angle;
    for (a = 0; a < 8; a = a + 1) begin
      for (b = 0; b < 8; b = b + 1) begin
        angle = (16 * (2 * b + 1) / (2 * a + 1) + 1) / 2;
        if (angle > largest) angle = largest;
        if (angle % 4 == 3) angle = angle + 4;
        angles[32*a+4*b+:4] = angle[3:0];
      end
    end
  endfunction
  localparam [255:0] ROM = angles(8);

  wire [2:0] row = x[9+G+:3] | {3{x[12+G]}};
  wire [2:0] column = residue[5+G+:3] | {3{residue[8+G]}};
  wire [12+G:0] x_1, x_2;
  wire [8+G:0] residue_1;
  wire [1:0] fours, ones;
  sa_delay #(.WIDTH(26 + 2 * G), .DEPTH(REGISTERED[0] ? 1 : 0)) looked_up (
      .clk(clk), .enable(advance), .d({x, residue, ROM[{row, column, 2'b00}+:4]}), .q({x_1, residue_1, fours, ones})
  );

  wire [11+G:0] unit = {3'b000, residue_1};
  wire [11+G:0] coarse = fours[1] ? unit << 3 : fours[0] ? unit << 2 : 0;
  wire [11+G:0] fine = ones[1] ? (ones[0] ? ~unit : unit << 1) : ones[0] ? unit : 0;
  wire [11+G:0] product = coarse + fine + {{(11 + G) {1'b0}}, &ones};
  wire unused = &product[7:0];
  wire [3+G:0] shortfall;
  sa_delay #(.WIDTH(17 + 2 * G), .DEPTH(REGISTERED[1] ? 1 : 0)) multiplied (
      .clk(clk), .enable(advance), .d({x_1, product[11+G:8]}), .q({x_2, shortfall})
  );

  sa_delay #(.WIDTH(13 + G), .DEPTH(REGISTERED[2] ? 1 : 0)) added (
      .clk(clk), .enable(advance), .d(x_2 + {9'd0, shortfall}), .q(corrected)
  );
endmodule
`default_nettype wire
