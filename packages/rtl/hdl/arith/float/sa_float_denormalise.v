`default_nettype none
// Brings a value from 1 up to 4 into the form that sa_float_round takes: one place to the right if it is 2 or more,
// or as many as a negative exponent asks for. Latency: 3, or 1 without subnormals.
module sa_float_denormalise #(
    parameter integer M          = 5,
    parameter integer X          = 8,  // bits of the signed exponent
    parameter integer SUBNORMALS = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [X-1:0] exponent_in,
    input  wire [M+2:0] value,
    input  wire         sticky_in,
    output wire [X-2:0] exponent,
    output wire [M+1:0] significand,
    output wire         round,
    output wire         sticky
);
  localparam integer LEVELS = $clog2(M + 5);

  wire below = exponent_in[X-1], is_double = value[M+2];
  wire [X-1:0] raised = exponent_in + {{(X - 1) {1'b0}}, is_double};
  // A number and its negative have the same lowest bit, so the step of one place need not wait for the negation.
  wire steps = SUBNORMALS != 0 && below ? exponent_in[0] : is_double;

  reg [X-2:0] clipped;
  reg [M+3:0] stepped;
  reg lost;
  always @(posedge clk)
    if (advance) begin
      clipped <= below ? 0 : raised[X-2:0];
      {stepped, lost} <= {steps ? {1'b0, value} : {value, 1'b0}, sticky_in};
      // The rounder flushes a value without its hidden bit.
      if (SUBNORMALS == 0) stepped[M+2] <= !raised[X-1] && value[M+2:M+1] != 0;
    end

  generate
    if (SUBNORMALS != 0) begin : g_gradual
      wire [X+LEVELS-1:0] wide = {{LEVELS{1'b1}}, exponent_in};
      wire [LEVELS-1:0] deficit = -wide[LEVELS-1:0];
      wire is_far = !(&wide[LEVELS+:X]) || wide[LEVELS-1:0] == 0;
      wire [M+3:0] shifted;
      reg [LEVELS-1:1] places;
      reg far;
      wire unused = &{deficit, shifted, raised};
      always @(posedge clk) if (advance) {far, places} <= {is_far, deficit[LEVELS-1:1]} & {LEVELS{below}};

      sa_shift_right #(.WIDTH(M + 4), .LEVELS(LEVELS), .FINEST(1), .REGISTERS(2 | 1 << (LEVELS + 1) / 2)) shifter (
          .clk(clk), .enable(advance), .value(stepped), .sticky_in(lost), .places(places | {(LEVELS - 1) {far}}),
          .shifted(shifted), .sticky(sticky)
      );
      sa_delay #(.WIDTH(X - 1), .DEPTH(2)) exponent_delay (.clk(clk), .enable(advance), .d(clipped), .q(exponent));
      assign {significand, round} = shifted[M+2:0];
    end else begin : g_abrupt
      wire unused = stepped[M+3];
      assign {exponent, significand, round, sticky} = {clipped, stepped[M+2:0], lost};
    end
  endgenerate
endmodule
`default_nettype wire
