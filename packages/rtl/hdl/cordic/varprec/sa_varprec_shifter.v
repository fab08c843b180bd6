`default_nettype none
// The auxiliary register and the 32-to-16-bit shifter of one lane. The preload cycle fills both halves, through the
// two read ports, so no path runs from a register file through the shifter.
module sa_varprec_shifter #(
    parameter integer G = 1
) (
    input  wire        clk,
    input  wire        preload,
    input  wire        subtract,   // counts in the preload cycle
    input  wire        round,      // give half a unit of the lowest result word instead
    input  wire [15:0] near_word,
    input  wire [15:0] far_word,
    input  wire [ 3:0] bit_shift,
    output wire [15:0] addend
);
  reg [15:0] high, low;
  reg subtracting;
  wire invert = preload ? subtract : subtracting;

  always @(posedge clk) begin
    subtracting <= invert;
    high <= far_word ^ {16{invert}};
    low <= preload ? near_word ^ {16{invert}} : high;
    if (round) {high, low} <= {16'd0, G != 0 && preload, 15'd0};
  end

  // Largest stride first, so that each level is narrower than the one before.
  wire [22:0] by_8 = bit_shift[3] ? {high[14:0], low[15:8]} : {high[6:0], low};
  wire [18:0] by_4 = bit_shift[2] ? by_8[22:4] : by_8[18:0];
  wire [16:0] by_2 = bit_shift[1] ? by_4[18:2] : by_4[16:0];
  assign addend = bit_shift[0] ? by_2[16:1] : by_2[15:0];
endmodule
`default_nettype wire
