`default_nettype none
// 2^fraction by hyperbolic rotation, in N + 2 cycles. Only x + y is wanted, and a step scales that sum by 1 +- 2^-i,
// so one adder carries it where x and y would take two.
module sa_root_power_binary_exp #(
    parameter integer N = 20,
    parameter integer F = 27
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [F-1:0] fraction,
    output wire [F+2:0] mantissa   // F fraction bits
);
  `include "sa_logs.vh"
  `include "sa_hyperbolic.vh"

  localparam integer STEPS = N + 2;
  localparam [LOG_BITS-1:0] INVERSE_GAIN = hyperbolic_inverse_gain(0, N, F);

  genvar step;
  generate
    for (step = 0; step < STEPS; step = step + 1) begin : g_step
      localparam integer SHIFT = hyperbolic_shift(step);
      // Ahead of shift i, |z| is below 2^(2-i).
      localparam integer Z_IN = F + 3 - SHIFT, Z_OUT = F + 3 - hyperbolic_shift(step + 1);
      localparam [LOG_BITS-1:0] ANGLE = hyperbolic_angle(SHIFT, 1'b1, F);
      wire [F+1:0] sum_next;
      wire [Z_IN-1:0] z_in;
      reg [F+1:0] sum;
      reg [Z_OUT-1:0] z;
      wire minus = z_in[Z_IN-1];

      if (step == 0) begin : g_first
        assign {sum_next, z_in} = {INVERSE_GAIN[F+1:0] + INVERSE_GAIN[F+2:1], 2'b0, fraction};
      end else begin : g_later
        assign z_in = g_step[step-1].z;
        sa_addsub #(.WIDTH(F + 2)) adder (
            .a(g_step[step-1].sum), .b(g_step[step-1].sum >> SHIFT), .invert(minus), .carry(minus), .sum(sum_next)
        );
      end

      always @(posedge clk) begin
        if (advance) {sum, z} <= {sum_next, z_in[Z_OUT-1:0] + (minus ? ANGLE[Z_OUT-1:0] : -ANGLE[Z_OUT-1:0])};
      end
      wire unused = &z;
    end
  endgenerate

  assign mantissa = {1'b0, g_step[STEPS-1].sum};
endmodule
`default_nettype wire
