`default_nettype none
// k + log2(1 + fraction) by hyperbolic vectoring, in N + 3 cycles.
module sa_root_power_binary_log #(
    parameter integer N  = 20,
    parameter integer F  = 27,
    parameter integer FV = 27
) (
    input  wire          clk,
    input  wire          advance,
    input  wire [FV-1:0] fraction,
    input  wire [   5:0] k,         // signed
    output reg  [ F+5:0] logarithm  // signed, F fraction bits
);
  `include "sa_logs.vh"
  `include "sa_hyperbolic.vh"

  localparam integer STEPS = N + 2, X_BITS = FV + 2;

  genvar step;
  generate
    for (step = 0; step < STEPS; step = step + 1) begin : g_step
      localparam integer SHIFT = hyperbolic_shift(step);
      // Ahead of shift i, |y| is below 2^(3-i).
      localparam integer Y_IN = FV + 4 - SHIFT, Y_OUT = FV + 4 - hyperbolic_shift(step + 1);
      localparam [LOG_BITS-1:0] ANGLE = hyperbolic_angle(SHIFT, 1'b1, F);
      wire [X_BITS-1:0] x_in, x_next;
      wire [Y_IN-1:0] y_in;
      wire [Y_OUT-1:0] y_next;
      wire [F:0] z_in;
      reg [X_BITS-1:0] x;
      reg [Y_OUT-1:0] y;
      reg [F:0] z;

      if (step == 0) begin : g_first
        assign {x_in, y_in, z_in} = {2'b10, fraction, 3'b000, fraction, {(F + 1) {1'b0}}};
      end else begin : g_later
        assign {x_in, y_in, z_in} = {g_step[step-1].x, g_step[step-1].y, g_step[step-1].z};
      end

      wire minus = !y_in[Y_IN-1];
      wire [X_BITS+1:0] x_wide = {2'b0, x_in};
      wire [X_BITS+Y_IN-1:0] y_wide = {{X_BITS{y_in[Y_IN-1]}}, y_in};
      wire unused = &{x_wide, y_wide, x, y};

      sa_addsub #(.WIDTH(Y_OUT)) y_adder (
          .a(y_in[Y_OUT-1:0]), .b(x_wide[SHIFT+:Y_OUT]), .invert(minus), .carry(minus), .sum(y_next)
      );
      // Freezing x at shift i turns the vector by about 5 * 8^-i, which soon stops mattering.
      if (3 * SHIFT < N + 9) begin : g_x_moves
        sa_addsub #(.WIDTH(X_BITS)) x_adder (
            .a(x_in), .b(y_wide[SHIFT+:X_BITS]), .invert(minus), .carry(minus), .sum(x_next)
        );
      end else begin : g_x_frozen
        assign x_next = x_in;
      end

      always @(posedge clk) if (advance) {x, y, z} <= {x_next, y_next, z_in + (minus ? ANGLE[F:0] : -ANGLE[F:0])};
    end
  endgenerate

  wire [5:0] whole;
  wire [F:0] half = g_step[STEPS-1].z;
  sa_delay #(.WIDTH(6), .DEPTH(STEPS)) k_delay (.clk(clk), .enable(advance), .d(k), .q(whole));
  always @(posedge clk) if (advance) logarithm <= {whole + {{5{half[F]}}, half[F-1]}, half[F-2:0], 1'b0};
endmodule
`default_nettype wire
