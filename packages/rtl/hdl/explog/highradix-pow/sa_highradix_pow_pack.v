`default_nettype none
// The end of sa_highradix_pow. It reads the operands in their last step, rounds `power` and `exponent` in the next
// cycle, and packs the result or `logarithm_in` in the one after.
module sa_highradix_pow_pack #(
    parameter integer EW           = 8,
    parameter integer FW           = 23,
    parameter integer Y_BITS       = 9,
    parameter integer PE           = 32,
    parameter integer LOG_FRACTION = 35
) (
    input  wire                       clk,
    input  wire                       advance,
    input  wire                       is_root,
    input  wire                       is_log2,
    input  wire                       is_exp2,
    input  wire [            EW+FW:0] x,
    input  wire [         Y_BITS-1:0] y,
    input  wire [             PE+1:0] power,     // 1/2 up to 4
    input  wire [      EW+Y_BITS-1:0] exponent,  // signed
    input  wire [  EW+LOG_FRACTION:0] logarithm_in,
    output reg  [            EW+FW:0] result,
    output reg  [EW+LOG_FRACTION+2:0] logarithm,
    output reg                        invalid,
    output reg                        divide_by_zero,
    output reg                        overflow,
    output reg                        underflow
);
  localparam integer FIELD_BITS = EW + Y_BITS, BIAS = (1 << (EW - 1)) - 1;

  wire [8:0] verdict;
  sa_highradix_pow_special #(.EW(EW), .FW(FW), .Y_BITS(Y_BITS)) special (
      .is_root(is_root), .is_log2(is_log2), .is_exp2(is_exp2), .x(x), .y(y),
      .is_nan(verdict[8]), .is_infinite(verdict[7]), .is_zero(verdict[6]), .is_one(verdict[5]), .negative(verdict[4]),
      .invalid(verdict[3]), .divide_by_zero(verdict[2]), .overflow(verdict[1]), .underflow(verdict[0])
  );

  wire gives_logarithm, is_nan, is_infinite, is_zero, is_one, negative;
  wire [3:0] flags;
  sa_delay #(.WIDTH(10), .DEPTH(2)) verdict_delay (
      .clk(clk), .enable(advance), .d({is_log2, verdict}),
      .q({gives_logarithm, is_nan, is_infinite, is_zero, is_one, negative, flags})
  );

  wire [FW:0] halves = power[PE+1] ? power[PE-:FW+1] : power[PE] ? power[PE-1-:FW+1] : power[PE-2-:FW+1];
  wire [FIELD_BITS-1:0] binade = {{(FIELD_BITS - 1) {power[PE+1:PE] == 0}}, power[PE+1] || !power[PE]};  // -1, 0 or 1
  wire unused = &power;
  reg [FW:0] rounded;
  reg [FIELD_BITS-1:0] biased;

  wire [FIELD_BITS-1:0] field = biased + {{(FIELD_BITS - 1) {1'b0}}, rounded[FW]};
  wire is_fixed = is_nan || is_infinite || is_zero || is_one;
  wire is_computed = !is_fixed && !gives_logarithm;
  wire too_small = is_computed && (field[FIELD_BITS-1] || field == 0);
  wire too_large = is_computed && !field[FIELD_BITS-1] && (field[FIELD_BITS-2:EW] != 0 || &field[EW-1:0]);

  always @(posedge clk) begin
    if (advance) begin
      rounded <= {1'b0, halves[FW:1]} + {{FW{1'b0}}, halves[0]};
      biased <= exponent + BIAS[FIELD_BITS-1:0] + binade;

      if (gives_logarithm) result <= {(EW + FW + 1) {1'b0}};
      else if (is_nan || is_infinite || too_large) result <= {negative, {EW{1'b1}}, is_nan, {(FW - 1) {1'b0}}};
      else if (is_fixed || too_small) result <= {negative, 1'b0, {(EW - 1) {is_one}}, {FW{1'b0}}};
      else result <= {negative, field[EW-1:0], rounded[FW-1:0]};

      logarithm[EW+LOG_FRACTION+1+:2] <= gives_logarithm ? {is_infinite, is_nan || negative} : 2'b00;
      logarithm[EW+LOG_FRACTION:0] <= gives_logarithm && !is_fixed ? logarithm_in : {(EW + LOG_FRACTION + 1) {1'b0}};
      {invalid, divide_by_zero, overflow, underflow} <= flags | {2'b00, too_large, too_small};
    end
  end
endmodule
`default_nettype wire
