`default_nettype none
// A wide counter in two halves, so that no carry chain is long. The count is exact on every cycle.
module sa_counter #(
    parameter integer WIDTH = 32  // even
) (
    input  wire             clk,
    input  wire             clear,
    input  wire             step,
    output wire [WIDTH-1:0] count
);
  localparam integer HALF = WIDTH / 2;
  reg [HALF-1:0] low, high;
  reg upper_ones;  // may lag: the two lowest bits take three steps to become ones after it changes

  assign count = {high, low};

  always @(posedge clk) begin
    upper_ones <= &low[HALF-1:2];
    if (step) low <= low + 1'b1;
    if (step && upper_ones && &low[1:0]) high <= high + 1'b1;
    if (clear) {high, low} <= 0;
  end
endmodule
`default_nettype wire
