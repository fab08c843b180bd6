`default_nettype none
// A stage for each bit of a quotient or a root. A non-restoring array has one more, which corrects the remainder.
// A register follows every SPACING stages, and the last. Synthesis drops the register bits that are constant.
module sa_digit_divsqrt_array #(
    parameter integer W       = 16,
    parameter integer ROOT    = 0,
    parameter integer METHOD  = 0,  // 0: non-restoring; 1: non-performing
    parameter integer SPACING = 1
) (
    input  wire              clk,
    input  wire              advance,
    input  wire [   2*W-1:0] operand,  // the radicand, or the dividend in the upper half
    input  wire [     W-1:0] b,
    output wire [     W-1:0] result,
    output wire [W+ROOT-1:0] remainder,
    output wire              invalid
);
  `include "sa_family.vh"
  localparam integer BITS = 1 + ROOT;  // of the operand, per stage
  // Whether a residual that is not negative is stored inverted.
  localparam INVERTED = METHOD == 1 || FOLDED != 0;

  // The residual after stage k. Only a non-restoring division needs all its bits from the start.
  function integer rest_bits(input integer k);
    rest_bits = ROOT == 0 && METHOD == 0 ? W : k + ROOT;
  endfunction

  genvar k;
  generate
    for (k = 0; k <= W; k = k + 1) begin : g_stage
      localparam integer REST = rest_bits(k);
      wire [REST+BITS-1:0] value;  // the residual, followed by the next stage's operand bits
      wire [2*W-1:0] pending;
      wire [W-1:0] divisor, found;
      wire too_long;  // the divisor has more bits than `value`
      wire unused = &{value, pending, divisor, found, too_long};

      if (k == 0) begin : g_operands
        wire [W+BITS-1:0] padded = {{W{1'b0}}, operand[2*W-1-:BITS]} ^ {(W + BITS) {INVERTED}};
        wire unused_padding = &padded;
        assign value = padded[REST+BITS-1:0];
        assign {pending, divisor, found, too_long} = {operand << BITS, b, {W{1'b0}}, |(b >> 1)};
      end else begin : g_step
        wire fitted = k == 1 || g_stage[k-1].found[0];
        wire [W+1:0] amount =
            ROOT != 0 ? {g_stage[k-1].found, METHOD == 0 && !fitted, 1'b1} : {2'b00, g_stage[k-1].divisor};
        wire unused_amount = &amount;
        wire [REST-1:0] rest;
        wire fits;

        if (METHOD == 0) begin : g_nonrestoring
          sa_digit_divsqrt_nonrestoring #(.WIDTH(REST)) step (
              .value(g_stage[k-1].value), .fitted(fitted), .amount(amount[REST-1:0]), .rest(rest), .fits(fits)
          );
        end else begin : g_nonperforming
          wire [REST+ROOT:0] value_n = {1'b1, g_stage[k-1].value};
          wire unused_top = value_n[REST+ROOT];
          wire fits_n;
          sa_trial_subtract #(.WIDTH(REST + 1), .KEEP(REST)) step (
              .value_n(value_n[REST:0]), .amount({ROOT == 0 && g_stage[k-1].too_long, amount[REST-1:0]}),
              .rest_n(rest), .fits_n(fits_n)
          );
          assign fits = !fits_n;
        end

        sa_delay #(.WIDTH(REST + BITS + 4 * W + 1), .DEPTH(k % SPACING == 0 || k == W && METHOD == 1 ? 1 : 0)) hold (
            .clk(clk), .enable(advance),
            .d({
              rest, g_stage[k-1].pending[2*W-1-:BITS] ^ {BITS{INVERTED && (METHOD == 1 || fits)}},
              g_stage[k-1].pending << BITS, g_stage[k-1].divisor, g_stage[k-1].found[W-2:0], fits,
              |(g_stage[k-1].divisor >> (k + 1))
            }),
            .q({value, pending, divisor, found, too_long})
        );
      end
    end

    if (METHOD == 0) begin : g_correct
      wire [W:0] excess = ROOT != 0 ? {g_stage[W].found, 1'b1} : {1'b0, g_stage[W].divisor};
      wire unused = excess[W];
      wire [W+ROOT-1:0] corrected;

      sa_digit_divsqrt_correct #(.WIDTH(W + ROOT)) correction (
          .rest(g_stage[W].value[BITS+:W+ROOT]), .fitted(g_stage[W].found[0]), .amount(excess[W+ROOT-1:0]),
          .remainder(corrected)
      );
      sa_delay #(.WIDTH(2 * W + ROOT + 1)) hold (
          .clk(clk), .enable(advance), .d({g_stage[W].found, corrected, ROOT == 0 && g_stage[W].divisor == 0}),
          .q({result, remainder, invalid})
      );
    end else begin : g_plain
      assign {result, remainder} = {g_stage[W].found, ~g_stage[W].value[BITS+:W+ROOT]};
      sa_delay hold (.clk(clk), .enable(advance), .d(ROOT == 0 && g_stage[W-1].divisor == 0), .q(invalid));
    end
  endgenerate
endmodule
`default_nettype wire
