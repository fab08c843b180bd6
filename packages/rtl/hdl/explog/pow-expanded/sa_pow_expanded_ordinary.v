`default_nettype none
// The ordinary stage of sa_pow_expanded: shifts 1 to N with 4, 13 and 40 twice, one per cycle. Then it holds x and z.
module sa_pow_expanded_ordinary #(
    parameter integer N      = 32,
    parameter integer P      = 44,  // fraction bits
    parameter integer X_BITS = 65,
    parameter integer Z_BITS = 49
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire                     start,
    input  wire                     vectoring,
    input  wire        [X_BITS-1:0] x_start,
    input  wire        [X_BITS-1:0] y_start,
    input  wire        [Z_BITS-1:0] z_start,
    output wire                     last,
    output reg  signed [X_BITS-1:0] x,
    output reg         [Z_BITS-1:0] z
);
  `include "sa_logs.vh"
  `include "sa_hyperbolic.vh"

  localparam integer INDEX_BITS = $clog2(N), LAST_INDEX = N - 1;

  reg signed [X_BITS-1:0] y;
  reg [INDEX_BITS-1:0] index;  // the shift less one
  reg busy, repeating;

  wire [Z_BITS-1:0] angles[0:(1<<INDEX_BITS)-1];
  wire [(1<<INDEX_BITS)-1:0] runs_twice;
  genvar i;
  generate
    for (i = 0; i < 1 << INDEX_BITS; i = i + 1) begin : g_angle
      localparam [LOG_BITS-1:0] ANGLE = i < N ? hyperbolic_angle(i + 1, 1'b0, P) : 0;
      assign angles[i] = ANGLE[Z_BITS-1:0];
      assign runs_twice[i] = hyperbolic_repeats(i + 1);
    end
  endgenerate

  wire minus = vectoring ? x[X_BITS-1] == y[X_BITS-1] : z[Z_BITS-1];
  wire signed [X_BITS-1:0] x_shifted = x >>> 1 >>> index;
  wire signed [X_BITS-1:0] y_shifted = y >>> 1 >>> index;
  wire [X_BITS-1:0] x_next, y_next;
  wire [Z_BITS-1:0] z_next;

  sa_addsub #(.WIDTH(X_BITS)) x_adder (.a(x), .b(y_shifted), .invert(minus), .carry(minus), .sum(x_next));
  sa_addsub #(.WIDTH(X_BITS)) y_adder (.a(y), .b(x_shifted), .invert(minus), .carry(minus), .sum(y_next));
  sa_addsub #(.WIDTH(Z_BITS)) z_adder (.a(z), .b(angles[index]), .invert(!minus), .carry(!minus), .sum(z_next));

  wire again = runs_twice[index] && !repeating;
  assign last = busy && index == LAST_INDEX[INDEX_BITS-1:0] && !again;

  always @(posedge clk) begin
    if (busy || start) {x, y, z} <= busy ? {x_next, y_next, z_next} : {x_start, y_start, z_start};
    if (!busy) index <= {INDEX_BITS{1'b0}};
    else if (!again) index <= index + 1'b1;
    repeating <= busy && again;
    busy <= busy ? !last : start;
    if (rst) busy <= 1'b0;
  end
endmodule
`default_nettype wire
