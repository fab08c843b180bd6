`default_nettype none
// logarithm / n by linear vectoring with shifts -3 to N, in N + 3 cycles. Quotients reach 16 in size.
// The angles of this mode are powers of two, so the directions are the bits of the quotient and z needs no adder.
module sa_root_power_binary_divide #(
    parameter integer N = 20,
    parameter integer F = 27
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [F+5:0] logarithm,  // signed, F fraction bits
    input  wire [ 36:0] n,          // 2 to 1002, 27 fraction bits
    output wire [F+8:0] quotient    // signed, F fraction bits
);
  localparam integer STEPS = N + 3;

  wire [F+36:0] padded = {n, {F{1'b0}}};

  genvar step;
  generate
    for (step = 0; step < STEPS; step = step + 1) begin : g_step
      localparam integer Y_BITS = F + 14 - step;
      wire [F+12:0] divisor_in;  // 8 n
      wire [Y_BITS:0] y_in;
      wire [Y_BITS-1:0] y_next;
      wire [step:0] bits_next;
      reg [F+12:0] divisor;
      reg [Y_BITS-1:0] y;
      reg [step:0] bits;
      wire minus = !y_in[Y_BITS];

      if (step == 0) begin : g_first
        assign {divisor_in, y_in, bits_next} = {padded[27+:F+10], 3'b0, {9{logarithm[F+5]}}, logarithm, !minus};
      end else begin : g_later
        assign {divisor_in, y_in} = {g_step[step-1].divisor, g_step[step-1].y};
        assign bits_next = {g_step[step-1].bits, minus};
      end

      sa_addsub #(.WIDTH(Y_BITS)) adder (
          .a(y_in[Y_BITS-1:0]), .b({1'b0, divisor_in[F+12:step]}), .invert(minus), .carry(minus), .sum(y_next)
      );
      always @(posedge clk) if (advance) {divisor, y, bits} <= {divisor_in, y_next, bits_next};
      wire unused = &{divisor, y};
    end
  endgenerate

  wire [STEPS-1:0] leading = g_step[STEPS-1].bits;
  assign quotient = {{4{leading[STEPS-1]}}, leading, !g_step[STEPS-1].y[F+14-STEPS], 1'b1, {(F - N) {1'b0}}};
  wire unused_padding = &padded[26:0];
endmodule
`default_nettype wire
