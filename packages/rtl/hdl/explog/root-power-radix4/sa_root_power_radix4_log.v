`default_nettype none
// q + log4(p) by radix-4 hyperbolic vectoring, in N + 1 cycles. The last addition is left unregistered.
module sa_root_power_radix4_log #(
    parameter integer N = 12,
    parameter integer F = 30
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [F+1:0] p,         // 1 up to 4
    input  wire [  4:0] q,         // signed
    output wire [F+4:0] logarithm  // signed, F fraction bits
);
  wire [1:0] lowered = {p[F+1] && p[F], !p[F]};
  wire [5:0] entry_digits;
  wire [9:0] entry_thresholds;
  reg [F+2:0] x_start, y_start;
  reg [2:0] first_digit, second_digit, second_waiting;
  reg [9:0] thresholds_start;

  sa_root_power_radix4_entry entry (
      .excess({lowered, p[F-1-:8]}), .digits(entry_digits), .low(entry_thresholds[9:6]), .high(entry_thresholds[5:0])
  );

  always @(posedge clk) begin
    if (advance) begin
      x_start <= {p[F+1] && p[F], p[F+1] ^ p[F], !p[F], p[F-1:0]};
      y_start <= {1'b0, lowered, p[F-1:0]};
      {second_waiting, first_digit, thresholds_start} <= {entry_digits, entry_thresholds};
      second_digit <= second_waiting;
    end
  end

  genvar j;
  generate
    for (j = 1; j <= N; j = j + 1) begin : g_step
      // Ahead of step j, |y| is below 16 * 4^-j.
      localparam integer Y_IN = F + 5 - 2 * j, Y_OUT = Y_IN - 2;
      wire [F+2:0] x_in, x_next;
      wire [Y_IN-1:0] y_in;
      wire [Y_OUT-1:0] y_next;
      wire [F:0] z_in, z_next;
      wire [9:0] thresholds_in;
      wire [2:0] digit;
      reg [F+2:0] x;
      reg [Y_OUT-1:0] y;
      reg [F:0] z;
      reg [9:0] thresholds;

      if (j == 1) begin : g_first
        assign {x_in, y_in, z_in, thresholds_in} = {x_start, y_start, {(F + 1) {1'b0}}, thresholds_start};
      end else begin : g_later
        assign {x_in, y_in, z_in} = {g_step[j-1].x, g_step[j-1].y, g_step[j-1].z};
        assign thresholds_in = g_step[j-1].thresholds;
      end

      if (j <= 2) begin : g_chosen_at_entry
        assign digit = j == 1 ? first_digit : second_digit;
      end else begin : g_chosen_from_y
        sa_root_power_radix4_select #(.WIDTH(7)) select (
            .estimate(y_in[Y_IN-1-:8]), .low({3'b0, thresholds_in[9:6]}), .high({1'b0, thresholds_in[5:0]}),
            .digit(digit)
        );
      end

      wire [F+Y_IN+3:0] y_wide = {{(F + 4) {y_in[Y_IN-1]}}, y_in};
      wire unused = &{y_wide, x, y, thresholds};

      sa_root_power_radix4_step #(.WIDTH(Y_OUT)) y_step (
          .a(y_in[Y_OUT-1:0]), .b(x_in[F+2:2*j-1]), .digit(digit), .sum(y_next)
      );
      // Freezing x at step j turns the vector by at most 14 * 64^-j, which soon stops mattering.
      if (3 * j < N + 5) begin : g_x_moves
        sa_root_power_radix4_step #(.WIDTH(F + 3)) x_step (
            .a(x_in), .b(y_wide[2*j-1+:F+4]), .digit(digit), .sum(x_next)
        );
      end else begin : g_x_frozen
        assign x_next = x_in;
      end
      sa_root_power_radix4_angle #(.INDEX(j), .F(F), .WIDTH(F + 1)) z_step (.z(z_in), .digit(digit), .z_next(z_next));

      always @(posedge clk) if (advance) {x, y, z, thresholds} <= {x_next, y_next, z_next, thresholds_in};
    end
  endgenerate

  wire [4:0] whole;
  sa_delay #(.WIDTH(5), .DEPTH(N + 1)) q_delay (.clk(clk), .enable(advance), .d(q), .q(whole));
  assign logarithm = {whole, {F{1'b0}}} + {{3{g_step[N].z[F]}}, g_step[N].z, 1'b0};
endmodule
`default_nettype wire
