`default_nettype none
// Feeds two rows of four entries to the unit, a pair per clock with no gap between records, and gathers the results.
module sa_fp_givens_rows #(
    parameter integer W = 32
) (
    input  wire           clk,
    input  wire           rst,
    input  wire           in_valid,
    output wire           in_ready,
    input  wire [4*W-1:0] in_x,
    input  wire [4*W-1:0] in_y,
    output wire           out_valid,
    input  wire           out_ready,
    output reg  [4*W-1:0] out_x,
    output reg  [4*W-1:0] out_y,
    output reg  [    1:0] out_flags,
    output wire           feed_valid,
    input  wire           feed_ready,
    output wire           feed_vectoring,
    output wire [2*W-1:0] feed_pair,       // {y, x}
    input  wire           result_valid,
    output wire           result_ready,
    input  wire [2*W-1:0] result_pair,
    input  wire [    1:0] result_flags
);
  reg [4*W-1:0] x, y;
  reg [3:0] left;  // a bit for each pair that waits
  reg [3:0] gathered;  // a bit for each pair of the result

  assign {feed_valid, feed_vectoring, feed_pair} = {left[0], left[3], y[W-1:0], x[W-1:0]};
  assign in_ready = feed_ready && !left[1];
  assign out_valid = gathered[3];
  assign result_ready = out_ready || !out_valid;
  wire [2:0] kept = out_valid ? 3'd0 : gathered[2:0];

  always @(posedge clk) begin
    if (feed_ready) {x, y, left} <= left[1] ? {x >> W, y >> W, left >> 1} : {in_x, in_y, {4{in_valid}}};
    if (result_ready) gathered <= result_valid ? {kept, 1'b1} : {1'b0, kept};
    if (result_ready && result_valid) begin
      out_x <= {result_pair[W-1:0], out_x[4*W-1:W]};
      out_y <= {result_pair[2*W-1:W], out_y[4*W-1:W]};
      out_flags <= result_flags | (kept[0] ? out_flags : 2'b00);
    end
    if (rst) {left, gathered} <= 0;
  end
endmodule
`default_nettype wire
