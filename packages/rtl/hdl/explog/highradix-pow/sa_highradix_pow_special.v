`default_nettype none
// The results that IEEE 754 fixes for pown, rootn, log2 and exp2, and the sign of all others. Combinational.
// At most one of the four `is_` results is high. A subnormal x counts as zero.
module sa_highradix_pow_special #(
    parameter integer EW     = 8,
    parameter integer FW     = 23,
    parameter integer Y_BITS = 9
) (
    input  wire                     is_root,
    input  wire                     is_log2,
    input  wire                     is_exp2,
    input  wire        [   EW+FW:0] x,
    input  wire signed [Y_BITS-1:0] y,
    output reg                      is_nan,
    output reg                      is_infinite,
    output reg                      is_zero,
    output reg                      is_one,
    output reg                      negative,
    output reg                      invalid,
    output reg                      divide_by_zero,
    output reg                      overflow,
    output reg                      underflow
);
  localparam signed [Y_BITS-1:0] Y_MAX = {2'b01, {(Y_BITS - 2) {1'b0}}};
  localparam integer HUGE = (1 << (EW - 1)) + EW - 2;  // the exponent field of 2^(EW-1)

  wire sign = x[EW+FW];
  wire [EW-1:0] field = x[FW+:EW];
  wire has_fraction = x[FW-1:0] != 0;
  wire zero = field == 0, infinite = &field && !has_fraction, nan = &field && has_fraction;
  wire signalling = nan && !x[FW-1];
  wire takes_y = !is_log2 && !is_exp2;
  wire y_outside = takes_y && (is_root ? y < 1 || y > 16 : y < -Y_MAX || y > Y_MAX);
  wire no_real_result = sign && !zero && (is_log2 || (is_root && !y[0]));
  wire inverts = y[Y_BITS-1];

  always @* begin
    {is_nan, is_infinite, is_zero, is_one, negative, invalid, divide_by_zero, overflow, underflow} = 9'b0;
    if (y_outside || signalling) {is_nan, invalid} = 2'b11;
    else if (takes_y && y == 0) is_one = 1'b1;
    else if (nan) is_nan = 1'b1;
    else if (no_real_result) {is_nan, invalid} = 2'b11;
    else if (is_exp2) begin
      is_one = zero;
      if (field >= HUGE[EW-1:0]) begin
        {is_infinite, is_zero} = {!sign, sign};
        if (!infinite) {overflow, underflow} = {!sign, sign};
      end
    end else begin
      underflow = zero && has_fraction;
      negative = is_log2 ? zero : sign && y[0];
      divide_by_zero = zero && (is_log2 || inverts);
      is_infinite = divide_by_zero || (infinite && (is_log2 || !inverts));
      is_zero = (zero || infinite) && !is_infinite;
    end
  end
endmodule
`default_nettype wire
