`default_nettype none
// Runs a 4x4 QR through one unit. The rows of [A | I] are shift registers: they empty into the unit, fill from it,
// and end as [R | Q']. What is left below R's diagonal is never used.
module sa_fp_givens_qr #(
    parameter integer EW = 8,
    parameter integer W  = 32
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            in_valid,
    output wire            in_ready,
    input  wire [16*W-1:0] in_a,            // by rows
    output wire            out_valid,
    input  wire            out_ready,
    output wire [32*W-1:0] out_rows,
    output reg  [     1:0] out_flags,
    output wire            feed_valid,
    output wire            feed_vectoring,
    output wire [ 2*W-1:0] feed_pair,       // {y, x}
    input  wire            result_valid,
    input  wire [ 2*W-1:0] result_pair,
    input  wire [     1:0] result_flags
);
  localparam [4*W-1:0] UNIT_ROW = {{(3 * W + 2) {1'b0}}, {(EW - 1) {1'b1}}, {(W - EW - 1) {1'b0}}};

  // One-hot over the six rotations, of rows (0,1) (2,3) | (0,2) (1,3) | (1,2) | (2,3). Those between two bars share
  // no row, and follow each other without a gap.
  reg [5:0] feeding, filling;
  reg [2:0] feed_column, fill_column;
  reg waiting;
  localparam [23:0] X_ROWS = {6'b000000, 6'b100010, 6'b011000, 6'b000101};
  localparam [23:0] Y_ROWS = {6'b101010, 6'b010100, 6'b000001, 6'b000000};
  localparam [5:0] BEFORE_BAR = 6'b111010;

  wire start;
  wire fed = feed_valid && &feed_column, filled = result_valid && &fill_column;
  sa_one_at_a_time handshake (
      .clk(clk), .rst(rst), .start(start), .finish(filled && filling[5]),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  wire [W-1:0] head[0:3];
  wire [3:0] feeds_x, feeds_y;
  wire unused = &{feeds_x, feeds_y};
  assign feed_valid = !waiting;
  assign feed_vectoring = feed_column == {1'b0, feeding[5], feeding[4] || feeding[3]};
  // Zeros between rotations keep the pipeline from switching.
  assign feed_pair = {
    feeds_y[1] ? head[1] : feeds_y[2] ? head[2] : feeds_y[3] ? head[3] : {W{1'b0}},
    feeds_x[0] ? head[0] : feeds_x[1] ? head[1] : feeds_x[2] ? head[2] : {W{1'b0}}
  };

  genvar k;
  generate
    for (k = 0; k < 4; k = k + 1) begin : g_row
      localparam [5:0] AS_X = X_ROWS[6*k+:6], AS_Y = Y_ROWS[6*k+:6];
      reg [8*W-1:0] row;
      assign {feeds_x[k], feeds_y[k]} = feed_valid ? {|(feeding & AS_X), |(feeding & AS_Y)} : 2'b00;
      assign head[k] = row[W-1:0];
      assign out_rows[k*8*W+:8*W] = row;
      always @(posedge clk) begin
        if (feeds_x[k] || feeds_y[k] || result_valid && |(filling & (AS_X | AS_Y)))
          row <= {|(filling & AS_X) ? result_pair[W-1:0] : result_pair[2*W-1:W], row[8*W-1:W]};
        if (start) row <= {UNIT_ROW << k * W, in_a[k*4*W+:4*W]};
      end
    end
  endgenerate

  always @(posedge clk) begin
    if (feed_valid) feed_column <= feed_column + 3'd1;
    if (result_valid) {fill_column, out_flags} <= {fill_column + 3'd1, out_flags | result_flags};
    if (fed) {feeding, waiting} <= {feeding << 1, |(feeding & BEFORE_BAR)};
    if (filled) filling <= filling << 1;
    if (filled && |(filling[4:0] & BEFORE_BAR[4:0])) waiting <= 1'b0;
    if (start) {feeding, filling, feed_column, fill_column, out_flags, waiting} <= {6'd1, 6'd1, 9'd0};
    if (rst) waiting <= 1'b1;
  end
endmodule
`default_nettype wire
