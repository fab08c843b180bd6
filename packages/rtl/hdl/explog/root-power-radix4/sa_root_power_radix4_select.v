`default_nettype none
// The digit for a signed estimate: 2 from `high` up, 1 from `low` up, 0 from -low up, -1 from -high up, else -2.
module sa_root_power_radix4_select #(
    parameter integer WIDTH = 7  // of the thresholds
) (
    input  wire [  WIDTH:0] estimate,
    input  wire [WIDTH-1:0] low,
    input  wire [WIDTH-1:0] high,
    output wire [      2:0] digit
);
  // w < -a is the same as ~w >= a, so two comparisons serve both signs.
  wire [WIDTH-1:0] size = estimate[WIDTH-1:0] ^ {WIDTH{estimate[WIDTH]}};
  wire two, nonzero;
  sa_root_power_radix4_compare #(.WIDTH(WIDTH)) upper (.a(size), .b(high), .at_least(two));
  sa_root_power_radix4_compare #(.WIDTH(WIDTH)) lower (.a(size), .b(low), .at_least(nonzero));
  assign digit = {estimate[WIDTH], two, nonzero && !two};
endmodule
`default_nettype wire
