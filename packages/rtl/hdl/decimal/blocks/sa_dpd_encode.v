`default_nettype none
// Three BCD digits as their canonical densely packed declet.
module sa_dpd_encode (
    input  wire [11:0] digits,
    output wire [ 9:0] declet
);
  wire [1:0] first = digits[10:9], second = digits[6:5], third = digits[2:1];
  wire [2:0] big = {digits[11], digits[7], digits[3]};
  wire several = big[2] && big[1] || big[2] && big[0] || big[1] && big[0];

  wire [1:0] high = !big[2] ? first : big[0] ? second : third;
  wire [1:0] middle = several ? {big[1] && big[0], big[2] && big[0]} : big[1] ? third : second;
  wire [1:0] low = several ? 2'b11 : |big ? big[2:1] : third;
  assign declet = {high, digits[8], middle, digits[4], |big, low, digits[0]};
endmodule
`default_nettype wire
