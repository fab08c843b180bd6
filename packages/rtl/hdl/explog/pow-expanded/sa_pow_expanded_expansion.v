`default_nettype none
// The expansion stage of sa_pow_expanded: M + 1 steps with the factors 1 - 2^-(M+2) down to 1 - 2^-2, one per cycle.
// Its outputs are the adders', so that the result of the last step goes straight into the next stage's registers.
module sa_pow_expanded_expansion #(
    parameter integer M      = 5,
    parameter integer P      = 44,  // fraction bits
    parameter integer X_BITS = 65,
    parameter integer Z_BITS = 49
) (
    input  wire              clk,
    input  wire              rst,
    input  wire              start,
    input  wire              vectoring,
    input  wire [X_BITS-1:0] x_start,
    input  wire [X_BITS-1:0] y_start,
    input  wire [Z_BITS-1:0] z_start,
    output wire              last,
    output wire [X_BITS-1:0] x_next,
    output wire [X_BITS-1:0] y_next,
    output wire [Z_BITS-1:0] z_next
);
  `include "sa_pow_expanded_angles.vh"

  localparam integer COUNT_BITS = M == 0 ? 1 : $clog2(M + 1);

  reg signed [X_BITS-1:0] x, y;
  reg [Z_BITS-1:0] z;
  reg [COUNT_BITS-1:0] remaining;
  reg busy;

  wire [Z_BITS-1:0] angles[0:(1<<COUNT_BITS)-1];
  genvar k;
  generate
    for (k = 0; k < 1 << COUNT_BITS; k = k + 1) begin : g_angle
      localparam [LOG_BITS-1:0] ANGLE = k <= M ? expansion_angle(k + 2, P) : 0;
      assign angles[k] = ANGLE[Z_BITS-1:0];
    end
  endgenerate

  wire minus = vectoring ? x[X_BITS-1] == y[X_BITS-1] : z[Z_BITS-1];
  wire signed [X_BITS-1:0] x_scaled = x - (x >>> 2 >>> remaining);
  wire signed [X_BITS-1:0] y_scaled = y - (y >>> 2 >>> remaining);

  sa_addsub #(.WIDTH(X_BITS)) x_adder (.a(x), .b(y_scaled), .invert(minus), .carry(minus), .sum(x_next));
  sa_addsub #(.WIDTH(X_BITS)) y_adder (.a(y), .b(x_scaled), .invert(minus), .carry(minus), .sum(y_next));
  sa_addsub #(.WIDTH(Z_BITS)) z_adder (.a(z), .b(angles[remaining]), .invert(!minus), .carry(!minus), .sum(z_next));

  assign last = busy && remaining == 0;

  // While idle the registers follow the inputs, which keeps `start` off their multiplexers.
  always @(posedge clk) begin
    {x, y, z} <= busy ? {x_next, y_next, z_next} : {x_start, y_start, z_start};
    remaining <= busy ? remaining - 1'b1 : M[COUNT_BITS-1:0];
    busy <= busy ? !last : start;
    if (rst) busy <= 1'b0;
  end
endmodule
`default_nettype wire
