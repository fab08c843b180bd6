`default_nettype none
// The larger and the smaller of |x| and |y|, unsigned, so that the most negative value fits. Latency: 2.
module sa_magnitude_estimate_sort #(
    parameter integer W = 16
) (
    input  wire         clk,
    input  wire         enable,
    input  wire [W-1:0] x,
    input  wire [W-1:0] y,
    output reg  [W-1:0] larger,
    output reg  [W-1:0] smaller
);
  // |y| is stored inverted, so that the comparison is a bare carry chain.
  wire [W-1:0] x_absolute, y_absolute_n;
  reg [W-1:0] x_size, y_size_n;
`ifdef SHIFTADD_ECP5
  sa_negate #(.WIDTH(W)) x_turn (.value(x), .negate(x[W-1]), .result(x_absolute));
  // ~|y| is y - 1 for a negative y, and ~y otherwise.
  sa_addsub #(.WIDTH(W)) y_turn (.a({W{1'b1}}), .b(y), .invert(!y[W-1]), .carry(!y[W-1]), .sum(y_absolute_n));
`else
  // -v = ~(v - 1). The top bits of both terms are the sign, and cancel.
  assign x_absolute   = ({1'b0, x[W-2:0]} + {1'b0, {(W - 1) {x[W-1]}}}) ^ {W{x[W-1]}};
  assign y_absolute_n = ({1'b0, y[W-2:0]} + {1'b0, {(W - 1) {y[W-1]}}}) ^ {W{!y[W-1]}};
`endif

  wire [W:0] excess = {1'b0, x_size} + {1'b0, y_size_n};
  wire unused = &excess;

  always @(posedge clk) begin
    if (enable) begin
      {x_size, y_size_n} <= {x_absolute, y_absolute_n};
      {larger, smaller}  <= excess[W] ? {x_size, ~y_size_n} : {~y_size_n, x_size};
    end
  end
endmodule
`default_nettype wire
