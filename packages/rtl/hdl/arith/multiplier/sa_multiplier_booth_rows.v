`default_nettype none
// One partial product per radix-4 Booth digit of b, each in its place in a word of 2W bits. They add up to a * b,
// modulo 2^(2W). A negative row is in ones' complement, and its missing 1 lies below the next row.
module sa_multiplier_booth_rows #(
    parameter integer W      = 16,
    parameter integer SIGNED = 1,
    parameter integer ROWS   = 9   // booth_rows(W, SIGNED)
) (
    input  wire [       W-1:0] a,
    input  wire [       W-1:0] b,
    output wire [2*W*ROWS-1:0] rows
);
  localparam integer BITS = W + 1 - SIGNED;  // of a row, below its sign

  wire [W+4:0] b_wide = {{4{SIGNED != 0 && b[W-1]}}, b, 1'b0};
  wire [W+1:0] a_wide = {{2{SIGNED != 0 && a[W-1]}}, a};
  wire [BITS:0] once = a_wide[BITS:0];
  wire unused_extension = &{a_wide, b_wide};

  genvar i;
  generate
    for (i = 0; i < ROWS; i = i + 1) begin : g_row
      wire [BITS+2:0] bits;
      wire owed = i > 0 && b_wide[2*i];
      wire [2*W+BITS+4:0] placed = {{(2 * W) {1'b0}}, bits, 1'b0, owed} << 2 * i;
      wire unused = &placed;
      assign rows[2*W*i+:2*W] = placed[2+:2*W];

      if (i < ROWS - SIGNED) begin : g_digit
        wire [2:0] window = b_wide[2*i+:3];
        wire is_one = window[1] != window[0];
        wire is_two = window == 3'b011 || window == 3'b100;
        wire [BITS:0] multiple = ({(BITS + 1) {is_one}} & once | {(BITS + 1) {is_two}} & once << 1)
            ^ {(BITS + 1) {window[2]}};
        // These three bits of all rows add up to the same as the rows' sign extensions.
        wire sign = multiple[BITS];
        assign bits = {i == 0 ? {!sign, sign, sign} : {2'b01, !sign}, multiple[BITS-1:0]};
      end else begin : g_no_digit
        assign bits = {(BITS + 3) {1'b0}};
      end
    end
  endgenerate
endmodule
`default_nettype wire
