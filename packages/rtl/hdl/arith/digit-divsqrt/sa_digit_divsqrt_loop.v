`default_nettype none
// W steps on one adder, for division, the square root or both. The registers follow the operands while `idle`.
// `finish` comes W cycles after the operands: one more if non-restoring, and twice as many if restoring.
module sa_digit_divsqrt_loop #(
    parameter integer W      = 16,
    parameter integer OPS    = 0,
    parameter integer METHOD = 0
) (
    input  wire                            clk,
    input  wire                            rst,
    input  wire                            idle,
    input  wire                            collected,  // the result leaves
    output wire                            finish,
    input  wire                            root_wanted,
    input  wire [                   W-1:0] a,
    input  wire [                   W-1:0] b,
    input  wire [                 2*W-1:0] x,
    output wire [                   W-1:0] result,
    output wire [(OPS == 1 ? W - 1 : W):0] remainder
);
  `include "sa_family.vh"
  localparam integer REST = OPS == 1 ? W : W + 1;
  localparam integer CYCLES = METHOD == 2 ? 2 * W : W;
  localparam integer COUNT = $clog2(CYCLES);
  localparam integer FIRST_LEFT = CYCLES - 2;
  // Whether a residual that is not negative is stored inverted.
  localparam INVERTED = METHOD == 1 || METHOD == 0 && FOLDED != 0;

  reg moving, root_held;
  reg [COUNT:0] left;  // negative in the last cycle
  wire last = moving && !idle && left[COUNT];
  wire loads_root = OPS == 0 ? root_wanted : OPS == 2;
  wire is_root = OPS == 0 ? root_held : OPS == 2;

  always @(posedge clk) begin
    left <= idle ? FIRST_LEFT[COUNT:0] : left - 1'b1;
    if (idle) root_held <= root_wanted;
    if (last) moving <= 1'b0;
    if (rst || collected) moving <= 1'b1;
  end

  // The radicand waits as its odd and its even bits, so that both operations shift by one place.
  wire [W-1:0] x_odd, x_even;
  genvar i;
  generate
    for (i = 0; i < W; i = i + 1) begin : g_pair
      assign {x_odd[i], x_even[i]} = x[2*i+:2];
    end
  endgenerate

  reg [W-1:0] odd, even;  // result bits fill `odd` from below
  reg [1:0] head;  // the operand bits of this step, inverted like the residual
  reg [W+1:0] amount;  // the divisor, or the root so far followed by 01 or 11
  reg [REST:0] rest;  // the top bit is the sign between the halves of a restoring step
  wire [REST:0] rest_next;
  wire fits;
  wire shifts = moving && (METHOD != 2 || idle || left[0]);
  wire [W-1:0] first = loads_root ? x_odd : a;
  wire [REST:0] value = is_root ? {rest[REST-2:0], head} : {rest[REST-1:0], head[1]};
  wire unused = &{rest, amount};

  always @(posedge clk) begin
    if (moving) rest <= idle ? {(REST + 1) {INVERTED}} : rest_next;
    if (shifts) begin
      odd <= idle ? first << 1 : {odd[W-2:0], fits};
      even <= idle ? x_even << 1 : even << 1;
      head <= idle ? {first[W-1], x_even[W-1]} ^ {2{INVERTED}}
                   : {odd[W-1], even[W-1]} ^ {2{INVERTED && (METHOD == 1 || fits)}};
    end
    if (idle) amount <= loads_root ? {{(W + 1) {1'b0}}, 1'b1} : {2'b00, b};
    else if (shifts && is_root) amount <= {amount[W:2], fits, METHOD == 0 && !fits, 1'b1};
  end
  assign result = OPS == 2 ? amount[W+1:2] : odd;

  generate
    if (METHOD == 0) begin : g_nonrestoring
      reg fitted, correcting;
      reg [REST-1:0] corrected;
      wire [REST-1:0] corrected_next;
      wire [W:0] excess = is_root ? {result, 1'b1} : amount[W:0];
      wire unused_top = excess[W];

      sa_digit_divsqrt_nonrestoring #(.WIDTH(REST)) step (
          .value(value), .fitted(fitted), .amount(amount[REST-1:0]), .rest(rest_next[REST-1:0]), .fits(fits)
      );
      sa_digit_divsqrt_correct #(.WIDTH(REST)) correction (
          .rest(rest[REST-1:0]), .fitted(result[0]), .amount(excess[REST-1:0]), .remainder(corrected_next)
      );
      always @(posedge clk) begin
        if (moving) fitted <= idle || fits;
        corrected <= corrected_next;
        correcting <= last && !rst;
      end
      assign {rest_next[REST], finish, remainder} = {1'b0, correcting, corrected};
    end else if (METHOD == 1) begin : g_nonperforming
      // A division's value is no larger than the dividend.
      localparam integer TRIAL = OPS == 1 ? W : W + 2;
      wire fits_n;
      wire unused_top = value[REST];
      wire [REST:0] amount_wide = {1'b0, amount[REST-1:0]};
      wire unused_zero = amount_wide[REST];

      sa_trial_subtract #(.WIDTH(TRIAL), .KEEP(REST)) step (
          .value_n(value[TRIAL-1:0]), .amount(amount_wide[TRIAL-1:0]), .rest_n(rest_next[REST-1:0]), .fits_n(fits_n)
      );
      assign {rest_next[REST], fits, finish, remainder} = {1'b1, !fits_n, last, ~rest[REST-1:0]};
    end else begin : g_restoring
      sa_digit_divsqrt_restoring #(.WIDTH(REST)) half_step (
          .restore(left[0]), .value(value), .difference(rest), .amount(amount[REST-1:0]), .sum(rest_next)
      );
      assign {fits, finish, remainder} = {!rest[REST], last, rest[REST-1:0]};
    end
  endgenerate
endmodule
`default_nettype wire
