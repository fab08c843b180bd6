`default_nettype none
// product = (logarithm * n) >> 27 in 3 cycles, for n with 3 integer and 27 fraction bits.
// The four partial products fit a DSP each, and are registered before they are added.
module sa_root_power_multiply #(
    parameter integer WIDTH = 33  // 21 or more
) (
    input  wire             clk,
    input  wire             advance,
    input  wire [WIDTH-1:0] logarithm,  // signed; twice an angle, so its lowest bit is 0
    input  wire [     29:0] n,
    output wire [WIDTH+2:0] product
);
  localparam integer HIGH = WIDTH - 19;

  wire signed [HIGH-1:0] high = logarithm[WIDTH-1:19];
  wire [17:0] low = logarithm[18:1];
  wire signed [15:0] n_high = {1'b0, n[29:15]}, n_low = {1'b0, n[14:0]};

  reg signed [HIGH+14:0] high_high, high_low;
  reg [32:0] low_high, low_low;
  reg [WIDTH+28:0] outer, sum;
  reg [WIDTH+13:0] inner;

  always @(posedge clk) begin
    if (advance) begin
      high_high <= high * n_high;
      high_low <= high * n_low;
      low_high <= low * n[29:15];
      low_low <= low * n[14:0];
      outer <= {high_high, low_low};
      inner <= {{15{high_low[HIGH+14]}}, high_low, 3'b0} + {{HIGH{1'b0}}, low_high};
      sum <= outer + {inner, 15'b0};
    end
  end

  assign product = sum[WIDTH+28:26];
  wire unused = &{logarithm[0], sum[25:0]};
endmodule
`default_nettype wire
