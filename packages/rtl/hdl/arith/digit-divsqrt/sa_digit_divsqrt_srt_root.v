`default_nettype none
// Radix-2 SRT square root of an integer. A radicand with s leading pairs of zeros is shifted into [1/4, 1), W - s
// digits of -1, 0 or 1 follow, and root and remainder are shifted back. `finish` comes after W + 2s + 2 cycles.
module sa_digit_divsqrt_srt_root #(
    parameter integer W = 16
) (
    input  wire           clk,
    input  wire           rst,
    input  wire           idle,
    input  wire           start,
    output wire           finish,
    input  wire [2*W-1:0] x,
    output reg  [  W-1:0] root,
    output reg  [    W:0] remainder
);
  localparam integer COUNT = $clog2(W);
  localparam integer FIRST_LEFT = W - 2;

  reg stepping, picking, aligning;
  reg leading, mid_pair;  // no digit has been nonzero yet; the second shift over a pair of zeros is due
  reg [COUNT:0] left;  // pairs; negative at the last
  reg [W+2:0] doubled;  // twice the residual: signed, W fraction bits
  reg [W-2:0] below;  // its further fraction bits
  reg [W-1:0] lowered;  // the root less one unit of its last digit, so that no digit makes a carry
  reg [W:0] place;  // one-hot: the weight of this digit, with a bit below the last
  wire [W-1:0] unit = place[W:1];

  wire negative = doubled[W+2];
  // The digit is 0 from -1/2 up to 1/2, where the top four bits are equal.
  wire nonzero = !mid_pair && doubled[W+1-:3] != {3{negative}};
  wire skips = leading && !nonzero;
  wire pair_done = !skips || mid_pair;
  // -(2 root + unit) for the digit 1, and 2 root - unit for -1.
  wire [W+1:0] addend = negative ? {1'b0, lowered | unit, 1'b0} | {2'b00, unit} : ~({1'b0, root, 1'b0} | {2'b00, unit});
  wire [W+1:0] residual = nonzero ? doubled[W+1:0] + addend + {{(W + 1) {1'b0}}, !negative} : doubled[W+1:0];
  wire shifts_back = aligning && !place[0];
  wire [W:0] corrected;

  sa_add_if #(.WIDTH(W + 1)) correction (.a(doubled[W+1:1]), .b({root, 1'b1}), .enable(negative), .sum(corrected));
  assign finish = aligning && place[0];

  always @(posedge clk) begin
    if (idle) {doubled, below} <= {2'b00, x};
    else if (stepping) {doubled, below} <= {residual, below, 1'b0};
    else if (shifts_back) doubled <= {negative, doubled[W+2:1]};

    if (idle) root <= {W{1'b0}};
    else if (stepping && nonzero) root <= (negative ? lowered : root) | unit;
    else if (picking && negative) root <= lowered;
    else if (shifts_back) root <= root >> 1;
    if (stepping && !(nonzero && negative)) lowered <= nonzero ? root : lowered | unit;

    if (idle) place <= {1'b1, {W{1'b0}}};
    else if (stepping && !skips || shifts_back) place <= place >> 1;
    if (idle) left <= FIRST_LEFT[COUNT:0];
    else if (pair_done) left <= left - 1'b1;
    leading <= idle || skips;
    mid_pair <= !idle && !pair_done;
    remainder <= corrected;

    stepping <= start || stepping && !(pair_done && left[COUNT]);
    picking <= stepping && pair_done && left[COUNT];
    aligning <= picking || shifts_back;
    if (rst) {stepping, picking, aligning} <= 3'b0;
  end
endmodule
`default_nettype wire
