`default_nettype none
// The first half of an addition: orders the operands by exponent, and shifts the lesser into line. Latency: 3.
module sa_float_align #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer SUBNORMALS = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [E+M:0] a,
    input  wire [E+M:0] b,
    output wire         negative,  // of the greater
    output wire [E-1:0] exponent,
    output wire [  M:0] greater,
    output reg          opposite,  // the signs differ, and `lesser` is inverted
    output reg  [M+3:0] lesser     // with guard, round and sticky bits
);
  localparam integer LEVELS = $clog2(M + 4);

  // A subnormal number is doubled and keeps its exponent of 0, so the comparison need not wait to find it.
  function [M:0] significand_of(input [E+M-1:0] number);
    significand_of = number[M+:E] != 0 ? {1'b1, number[M-1:0]} : SUBNORMALS != 0 ? {number[M-1:0], 1'b0} : 0;
  endfunction

  reg [M:0] a_bits, b_bits;
  reg [E-1:0] a_held, b_held;
  reg a_negative, b_negative;
  // With a_leads, `lead` is one less than the distance, which the wiring of the swap makes up for. Without, it is the
  // distance's complement. So one adder does for the comparison and for both differences.
  reg a_leads;
  reg [E-1:0] lead;

  wire [E+LEVELS-1:0] distance = {{LEVELS{1'b0}}, a_leads ? lead : ~lead};
  wire [M+2:0] shifted;
  wire sticky, inverts;

  sa_shift_right #(.WIDTH(M + 3), .LEVELS(LEVELS), .REGISTERS(1 << (LEVELS + 1) / 2)) shifter (
      .clk(clk), .enable(advance), .value(a_leads ? {1'b0, b_bits, 1'b0} : {a_bits, 2'b00}), .sticky_in(1'b0),
      .places(distance[LEVELS-1:0] | {LEVELS{distance[LEVELS+:E] != 0}}), .shifted(shifted), .sticky(sticky)
  );
  sa_delay sign_delay (.clk(clk), .enable(advance), .d(a_negative != b_negative), .q(inverts));
  sa_delay #(.WIDTH(E + M + 2), .DEPTH(2)) greater_delay (
      .clk(clk), .enable(advance), .q({negative, exponent, greater}),
      .d(a_leads ? {a_negative, a_held, a_bits} : {b_negative, b_held, b_bits})
  );

  always @(posedge clk)
    if (advance) begin
      {a_leads, lead} <= {1'b0, a[M+:E]} + {1'b0, ~b[M+:E]};
      {a_negative, a_held, a_bits} <= {a[E+M:M], significand_of(a[E+M-1:0])};
      {b_negative, b_held, b_bits} <= {b[E+M:M], significand_of(b[E+M-1:0])};
      opposite <= inverts;
      lesser <= {shifted, sticky} ^ {(M + 4) {inverts}};
    end
endmodule
`default_nettype wire
