`default_nettype none
// x^(1/n) or x^n as 2^(log2(x) / n) or 2^(n log2 x), by unrolled hyperbolic CORDIC with angles in base 2.
// After Mopuri and Acharyya, IEEE Transactions on Circuits and Systems I, 2019.
// In and out: unsigned, 27 fraction bits. Rate: 1 per cycle. Latency: 3 N + 15 for the root, 2 N + 15 for the power.
module sa_root_power_binary #(
    parameter integer POWER = 0,      // 0: the root, 1: the power
    parameter integer N     = 20,     // last shift of each pipeline
    parameter integer F     = N + 7,  // fraction bits inside
    parameter integer FV    = F       // fraction bits of x and y in the logarithm
) (
    input  wire                                     clk,
    input  wire                                     rst,
    input  wire                                     in_valid,
    output wire                                     in_ready,
    input  wire        [(POWER != 0 ? 34 : 47)-1:0] in_x,
    input  wire        [(POWER != 0 ? 30 : 37)-1:0] in_n,
    output wire                                     out_valid,
    input  wire                                     out_ready,
    output wire        [(POWER != 0 ? 61 : 38)-1:0] out_result,
    output wire        [                      29:0] out_mantissa,  // the result again, as mantissa * 2^exponent
    output wire signed [                       8:0] out_exponent,
    output wire                                     out_invalid,   // x is 0 or n is out of range; the result is 0
    output wire                                     out_overflow   // the result saturates
);
  localparam integer X_BITS = POWER != 0 ? 34 : 47, N_BITS = POWER != 0 ? 30 : 37;
  localparam integer STEPS = N + 2;  // shifts 4 and 13 run twice
  localparam integer NORMALISING = 4, TO_LOGARITHM = NORMALISING + STEPS + 1;
  localparam integer DELAY = TO_LOGARITHM + (POWER != 0 ? 3 : N + 3) + STEPS;

  generate
    case (1'b1)
      POWER < 0 || POWER > 1: begin : g_stop POWER_must_be_0_to_1 stop (); end
      N < 13 || N > 26: begin : g_stop N_must_be_13_to_26 stop (); end
      F < 18 || F > 34: begin : g_stop F_must_be_18_to_34 stop (); end
      F < N + 5: begin : g_stop F_must_be_at_least_N_plus_5 stop (); end
      FV < 18 || FV > 45: begin : g_stop FV_must_be_18_to_45 stop (); end
      FV < F: begin : g_stop FV_must_be_at_least_F stop (); end
      default: begin : g_core
        wire advance;
        wire [X_BITS-1:0] normal;
        wire [5:0] zeros;
        wire [N_BITS-1:0] n;
        wire [F+5:0] logarithm;
        wire [F+8:0] scaled;
        wire [F+2:0] mantissa;
        wire [8:0] exponent;

        sa_pipeline #(.LATENCY(DELAY + 3)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_root_power_ports #(.POWER(POWER), .F(F), .DELAY(DELAY)) ports (
            .clk(clk), .advance(advance), .x(in_x), .n(in_n), .mantissa_in(mantissa), .exponent_in(exponent),
            .result(out_result), .mantissa(out_mantissa), .exponent(out_exponent),
            .invalid(out_invalid), .overflow(out_overflow)
        );

        sa_root_power_normalise #(.WIDTH(X_BITS), .LEVELS(6), .DEPTH(NORMALISING)) normaliser (
            .clk(clk), .advance(advance), .value(in_x), .normal(normal), .count(zeros)
        );

        localparam integer TOP = X_BITS - 28;
        wire [X_BITS+FV-1:0] padded = {normal, {FV{1'b0}}};
        wire unused = &padded;

        sa_root_power_binary_log #(.N(N), .F(F), .FV(FV)) log_pipeline (
            .clk(clk), .advance(advance), .fraction(padded[X_BITS-1+:FV]), .k(TOP[5:0] - zeros), .logarithm(logarithm)
        );

        sa_delay #(.WIDTH(N_BITS), .DEPTH(TO_LOGARITHM)) n_delay (.clk(clk), .enable(advance), .d(in_n), .q(n));

        if (POWER != 0) begin : g_power
          sa_root_power_multiply #(.WIDTH(F + 6)) multiplier (
              .clk(clk), .advance(advance), .logarithm(logarithm), .n(n), .product(scaled)
          );
        end else begin : g_root
          sa_root_power_binary_divide #(.N(N), .F(F)) divider (
              .clk(clk), .advance(advance), .logarithm(logarithm), .n(n), .quotient(scaled)
          );
        end

        sa_root_power_binary_exp #(.N(N), .F(F)) exp_pipeline (
            .clk(clk), .advance(advance), .fraction(scaled[F-1:0]), .mantissa(mantissa)
        );

        sa_delay #(.WIDTH(9), .DEPTH(STEPS)) whole_delay (.clk(clk), .enable(advance), .d(scaled[F+:9]), .q(exponent));
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
