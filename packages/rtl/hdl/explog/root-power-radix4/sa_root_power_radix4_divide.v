`default_nettype none
// logarithm / n by radix-4 linear vectoring with indices -1 to N, in N + 4 cycles.
module sa_root_power_radix4_divide #(
    parameter integer N    = 12,
    parameter integer F    = 30,
    parameter integer LEAD = 15   // cycles by which n comes before the logarithm
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [F+4:0] logarithm,  // signed, F fraction bits
    input  wire [ 36:0] n,          // 2 to 1002, 27 fraction bits
    output wire [F+7:0] quotient    // signed, F fraction bits
);
  localparam integer STEPS = N + 2;
  localparam integer FD = F + 2;  // fraction bits of the divisor and the residual

  wire [36:0] normal;
  wire [3:0] zeros_early, zeros;
  wire [FD-1:0] fraction;

  sa_root_power_normalise #(.WIDTH(37), .LEVELS(4), .DEPTH(4)) normaliser (
      .clk(clk), .advance(advance), .value(n), .normal(normal), .count(zeros_early)
  );
  sa_delay #(.WIDTH(FD + 4), .DEPTH(LEAD - 4)) n_delay (
      .clk(clk), .enable(advance), .d({zeros_early, normal[35-:FD]}), .q({zeros, fraction})
  );

  // The dividend moves as far as the divisor did. Digits are chosen against half and three halves of the divisor.
  wire [F+14:0] aligned = {{10{logarithm[F+4]}}, logarithm} << zeros;
  wire [6:0] sixteenths = {3'b001, fraction[FD-1-:4]};
  reg [FD+3:0] y_start;
  reg [FD-1:0] fraction_start;
  reg [6:0] high_start;
  always @(posedge clk) begin
    if (advance) {y_start, fraction_start, high_start} <= {aligned[9+:FD+4], fraction, sixteenths + (sixteenths << 1)};
  end

  wire [2*STEPS-1:0] positive, negative;
  genvar k;
  generate
    for (k = 0; k < STEPS; k = k + 1) begin : g_step
      localparam integer Y_IN = FD + 4 - 2 * k, Y_OUT = Y_IN - 2;
      wire [Y_IN-1:0] y_in;
      wire [Y_OUT-1:0] y_next;
      wire [FD-1:0] fraction_in;
      wire [6:0] high_in;
      wire [2:0] digit, digit_late;
      reg [Y_OUT-1:0] y;
      reg [FD-1:0] fraction_out;
      reg [6:0] high;

      if (k == 0) begin : g_first
        assign {y_in, fraction_in, high_in} = {y_start, fraction_start, high_start};
      end else begin : g_later
        assign {y_in, fraction_in, high_in} = {g_step[k-1].y, g_step[k-1].fraction_out, g_step[k-1].high};
      end

      wire [FD+2:0] divisor = {2'b01, fraction_in, 1'b0};
      wire unused = &{divisor, y, fraction_out, high};

      sa_root_power_radix4_select #(.WIDTH(8)) select (
          .estimate(y_in[Y_IN-1-:9]), .low({4'b0001, fraction_in[FD-1-:4]}), .high({1'b0, high_in}), .digit(digit)
      );
      sa_root_power_radix4_step #(.WIDTH(Y_OUT)) y_step (
          .a(y_in[Y_OUT-1:0]), .b(divisor[FD+2:2*k]), .digit(digit), .sum(y_next)
      );
      always @(posedge clk) if (advance) {y, fraction_out, high} <= {y_next, fraction_in, high_in};

      sa_delay #(.WIDTH(3), .DEPTH(STEPS - k)) digit_delay (.clk(clk), .enable(advance), .d(digit), .q(digit_late));
      assign positive[2*(STEPS-1-k)+:2] = digit_late[2] ? 2'b0 : digit_late[1:0];
      assign negative[2*(STEPS-1-k)+:2] = digit_late[2] ? digit_late[1:0] : 2'b0;
    end
  endgenerate

  reg [2*STEPS-1:0] difference;
  always @(posedge clk) if (advance) difference <= positive - negative;
  assign quotient = {{4{difference[2*STEPS-1]}}, difference, {(F - 2 * N) {1'b0}}};
  wire unused_bits = &{normal, aligned[8:0]};
endmodule
`default_nettype wire
