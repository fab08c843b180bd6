`default_nettype none
// Removes the gain of five stages: x * 2489 / 4096, rounded to an integer, as 2489 = 64 * (32 + 7) - 7.
// Three rows, of which the last always has a register.
module sa_magnitude_scale #(
    parameter integer       G          = 2,
    parameter         [1:0] REGISTERED = 2'b11
) (
    input  wire          clk,
    input  wire          advance,
    input  wire [12+G:0] x,
    output reg  [  11:0] scaled
);
  // In the term 2048 x, one unit of x is half a unit of the result: the rounding rides in a delay register.
  localparam [12+G:0] HALF = 1 << G;

  wire [12+G:0] x_rounding;
  wire [15+G:0] times_7;
  sa_delay #(.WIDTH(29 + 2 * G), .DEPTH(REGISTERED[0] ? 1 : 0)) first (
      .clk(clk), .enable(advance), .d({x + HALF, {x, 3'b000} - {3'b000, x}}), .q({x_rounding, times_7})
  );

  // Of the six lowest bits of 7 x, only the borrow that they cause reaches the result.
  wire [17+G:0] times_39;
  wire [9+G:0] times_7_inverted;
  wire no_borrow;
  sa_delay #(.WIDTH(29 + 2 * G), .DEPTH(REGISTERED[1] ? 1 : 0)) second (
      .clk(clk), .enable(advance),
      .d({{x_rounding, 5'd0} + {2'b00, times_7}, ~times_7[15+G:6], times_7[5:0] == 0}),
      .q({times_39, times_7_inverted, no_borrow})
  );

  wire [17+G:0] total = times_39 + {8'hff, times_7_inverted} + {{(17 + G) {1'b0}}, no_borrow};
  wire unused = &total[5+G:0];
  always @(posedge clk) if (advance) scaled <= total[6+G+:12];
endmodule
`default_nettype wire
