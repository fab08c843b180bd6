`default_nettype none
// 4^fraction by radix-4 hyperbolic rotation, in N + 2 cycles. Only x + y is wanted, and a step scales that sum by
// c + g, so it is carried as one word. z runs a cycle ahead of it, which takes the choice of digits off its path.
module sa_root_power_radix4_exp #(
    parameter integer N = 12,
    parameter integer F = 30
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [F-1:0] fraction,
    output wire [F+2:0] mantissa   // F fraction bits
);
  `include "sa_logs.vh"

  localparam [LOG_BITS-1:0] WIDE_ANGLE = log_ratio(13, 3, 1'b1, F - 2);  // atanh(0.625) / ln 4

  wire [8:0] stored_digits;
  wire [F:0] inverse_gain;
  sa_root_power_radix4_rom #(.F(F)) rom (
      .clk(clk), .advance(advance), .address(fraction[F-1-:9]), .digits(stored_digits), .inverse_gain(inverse_gain)
  );

  reg rotates;
  reg [F-1:0] z_start;
  reg [F+2:0] sum_start;
  wire [F+2:0] x_start = {2'b0, inverse_gain};
  always @(posedge clk) begin
    if (advance) begin
      rotates <= fraction[F-1];
      z_start <= fraction + (fraction[F-1] ? -WIDE_ANGLE[F-1:0] : {F{1'b0}});
      sum_start <= rotates ? x_start + (x_start >> 1) + (x_start >> 3) : x_start;
    end
  end

  genvar j;
  generate
    for (j = 1; j <= N; j = j + 1) begin : g_step
      // Ahead of step j, |z| is below 2 * 4^-j.
      localparam integer Z_IN = F + 2 - 2 * j, Z_OUT = Z_IN - 2;
      wire [Z_IN-1:0] z_in;
      wire [Z_OUT-1:0] z_next;
      wire [F+2:0] sum_in, sum_next, even, odd;
      wire [2:0] digit_early;
      reg [Z_OUT-1:0] z;
      reg [F+2:0] sum;
      reg [2:0] digit;

      if (j == 1) begin : g_first
        assign {z_in, sum_in} = {z_start, sum_start};
      end else begin : g_later
        assign {z_in, sum_in} = {g_step[j-1].z, g_step[j-1].sum};
      end

      // |t|, t^2/2 and |t|^3/8 times the sum. Terms that are shifted out altogether cost nothing.
      wire [F+2:0] one = digit[0] ? sum_in : {(F + 3) {1'b0}}, two = digit[1] ? sum_in : {(F + 3) {1'b0}};
      wire [F+2:0] linear = one >> 2 * j | two >> (2 * j - 1);

      if (j <= 3) begin : g_stored
        sa_delay #(.WIDTH(3), .DEPTH(j - 1)) digit_delay (
            .clk(clk), .enable(advance), .d(stored_digits[3*(j-1)+:3]), .q(digit_early)
        );
        assign {even, odd} = {sum_in, linear};
      end else begin : g_scale_free
        sa_root_power_radix4_select #(.WIDTH(4)) select (
            .estimate(z_in[Z_IN-1-:5]), .low(4'd3), .high(4'd9), .digit(digit_early)
        );
        assign even = sum_in + (one >> (4 * j + 1) | two >> (4 * j - 1));
        assign odd  = linear + (one >> (6 * j + 3) | two >> 6 * j);
      end

      sa_root_power_radix4_angle #(.INDEX(j), .F(F), .WIDTH(Z_OUT), .SCALE_FREE(j > 3 ? 1 : 0), .SUBTRACT(1)) z_step (
          .z(z_in[Z_OUT-1:0]), .digit(digit_early), .z_next(z_next)
      );
      sa_addsub #(.WIDTH(F + 3)) adder (.a(even), .b(odd), .invert(digit[2]), .carry(digit[2]), .sum(sum_next));

      always @(posedge clk) if (advance) {z, sum, digit} <= {z_next, sum_next, digit_early};
      wire unused = &{z, z_in};
    end
  endgenerate

  assign mantissa = g_step[N].sum;
endmodule
`default_nettype wire
