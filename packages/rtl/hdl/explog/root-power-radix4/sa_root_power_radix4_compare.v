`default_nettype none
// a >= b, unsigned, spelt out in gates. Written as an operator it would take a carry chain, which for these few bits
// is larger, and hides constant bits and neighbouring logic from synthesis.
module sa_root_power_radix4_compare #(
    parameter integer WIDTH = 7
) (
    input  wire [WIDTH-1:0] a,
    input  wire [WIDTH-1:0] b,
    output reg              at_least
);
  integer i;
  always @* begin
    at_least = 1'b1;
    for (i = 0; i < WIDTH; i = i + 1) at_least = a[i] && !b[i] || (a[i] || !b[i]) && at_least;
  end
endmodule
`default_nettype wire
