`default_nettype none
// One CORDIC unit, which holds one complex entry {im, re}. Its element chooses the terms that it adds.
// Two cycles of `scale` pass both words through one multiplier.
module sa_qr_mimo_unit #(
    parameter integer W = 15
) (
    input  wire           clk,
    input  wire           start,        // clears `overflow`
    input  wire           load,
    input  wire [2*W-1:0] entry_in,
    input  wire           turn,
    input  wire [    3:0] shift,
    output wire [    W:0] re_shifted,   // with a rounding bit
    output wire [    W:0] im_shifted,
    input  wire [    W:0] re_term,
    input  wire [    W:0] im_term,
    input  wire           re_subtract,
    input  wire           im_subtract,
    input  wire           scale,
    input  wire [   16:0] factor,       // signed, 16 fraction bits
    input  wire           clear_re,
    input  wire           clear_im,
    output wire [2*W-1:0] entry,
    output reg            overflow
);
  reg [W-1:0] re, im;
  assign entry = {im, re};
  assign re_shifted = $signed({re, 1'b0}) >>> shift;
  assign im_shifted = $signed({im, 1'b0}) >>> shift;

  wire [W-1:0] re_sum, im_sum;
  wire re_overflow, im_overflow;
  sa_add_rounded #(.WIDTH(W)) re_adder (
      .a(re), .term(re_term), .subtract(re_subtract), .sum(re_sum), .overflow(re_overflow)
  );
  sa_add_rounded #(.WIDTH(W)) im_adder (
      .a(im), .term(im_term), .subtract(im_subtract), .sum(im_sum), .overflow(im_overflow)
  );

  wire signed [W+16:0] product = $signed(re) * $signed(factor);
  wire unused = &product;

  always @(posedge clk) begin
    if (turn) {im, re, overflow} <= {im_sum, re_sum, overflow || re_overflow || im_overflow};
    if (scale) {im, re} <= {product[16+:W] + {{(W - 1) {1'b0}}, product[15]}, im};
    if (load) {im, re} <= entry_in;
    if (clear_re) re <= 0;
    if (clear_im) im <= 0;
    if (start) overflow <= 1'b0;
  end
endmodule
`default_nettype wire
