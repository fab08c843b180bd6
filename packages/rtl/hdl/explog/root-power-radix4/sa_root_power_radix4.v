`default_nettype none
// x^(1/n) or x^n as 4^(log4(x) / n) or 4^(n log4 x), by unrolled radix-4 hyperbolic CORDIC.
// After Changela, Kumar, Wozniak, Shafi and Ijaz, Scientific Reports, 2023.
// In and out: unsigned, 27 fraction bits. Rate: 1 per cycle. Latency: 3 N + 12 for the root, 2 N + 12 for the power.
// Throughout, a digit from -2 to 2 is three wires: {negative, two, one}.
module sa_root_power_radix4 #(
    parameter integer POWER = 0,         // 0: the root, 1: the power
    parameter integer N     = 12,        // last radix-4 index of each pipeline
    parameter integer F     = 2 * N + 6  // fraction bits inside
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
  localparam integer NORMALISING = 2, TO_LOGARITHM = NORMALISING + N + 1;
  localparam integer DELAY = TO_LOGARITHM + (POWER != 0 ? 4 : N + 4) + N + 2;
  // The normaliser moves pairs of bits, so x is padded to an even count of integer bits.
  localparam integer PAIRS = POWER != 0 ? 4 : 10, X_BITS = 2 * PAIRS + 27, TOP = PAIRS - 1;

  generate
    case (1'b1)
      POWER < 0 || POWER > 1: begin : g_stop POWER_must_be_0_to_1 stop (); end
      N < 6 || N > 13: begin : g_stop N_must_be_6_to_13 stop (); end
      F < 18 || F > 34: begin : g_stop F_must_be_18_to_34 stop (); end
      F < 2 * N + 6: begin : g_stop F_must_be_at_least_2N_plus_6 stop (); end
      default: begin : g_core
        wire advance;
        wire [X_BITS-1:0] x, normal;
        wire [4:0] zero_pairs;
        wire [F+4:0] logarithm;
        wire [F+7:0] scaled;
        wire [F+2:0] mantissa;
        wire [7:0] whole;
        wire [8:0] exponent = {whole, 1'b0};

        sa_pipeline #(.LATENCY(DELAY + 3)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_root_power_ports #(.POWER(POWER), .F(F), .DELAY(DELAY)) ports (
            .clk(clk), .advance(advance), .x(in_x), .n(in_n), .mantissa_in(mantissa), .exponent_in(exponent),
            .result(out_result), .mantissa(out_mantissa), .exponent(out_exponent),
            .invalid(out_invalid), .overflow(out_overflow)
        );

        sa_root_power_normalise #(.WIDTH(X_BITS), .LEVELS(5), .FINEST(1), .DEPTH(NORMALISING)) normaliser (
            .clk(clk), .advance(advance), .value(x), .normal(normal), .count(zero_pairs)
        );

        wire [X_BITS+F-1:0] padded = {normal, {F{1'b0}}};
        wire unused = &padded;

        sa_root_power_radix4_log #(.N(N), .F(F)) log_pipeline (
            .clk(clk), .advance(advance), .p(padded[X_BITS-2+:F+2]), .q(TOP[4:0] - zero_pairs), .logarithm(logarithm)
        );

        if (POWER != 0) begin : g_power
          reg [F+4:0] held;
          wire [29:0] n;
          assign x = {1'b0, in_x};
          always @(posedge clk) if (advance) held <= logarithm;
          sa_delay #(.WIDTH(30), .DEPTH(TO_LOGARITHM + 1)) n_delay (.clk(clk), .enable(advance), .d(in_n), .q(n));
          sa_root_power_multiply #(.WIDTH(F + 5)) multiplier (
              .clk(clk), .advance(advance), .logarithm(held), .n(n), .product(scaled)
          );
        end else begin : g_root
          assign x = in_x;
          sa_root_power_radix4_divide #(.N(N), .F(F), .LEAD(TO_LOGARITHM)) divider (
              .clk(clk), .advance(advance), .logarithm(logarithm), .n(in_n), .quotient(scaled)
          );
        end

        sa_root_power_radix4_exp #(.N(N), .F(F)) exp_pipeline (
            .clk(clk), .advance(advance), .fraction(scaled[F-1:0]), .mantissa(mantissa)
        );

        sa_delay #(.WIDTH(8), .DEPTH(N + 2)) whole_delay (.clk(clk), .enable(advance), .d(scaled[F+:8]), .q(whole));
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
