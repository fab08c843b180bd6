`default_nettype none
// One densely packed declet as three BCD digits. The 24 non-canonical declets decode as IEEE 754 says.
module sa_dpd_decode (
    input  wire [ 9:0] declet,
    output wire [11:0] digits
);
  wire [1:0] high = declet[9:8], middle = declet[6:5], low = declet[2:1];
  // Which digits are 8 or 9. The others take their upper bits from the pairs that are left.
  wire [2:0] big = !declet[3] ? 3'b000 : low != 2'b11 ? 3'b001 << low
      : {middle != 2'b10, middle != 2'b01, middle != 2'b00};

  assign digits[11:8] = {big[2] ? 3'b100 : {1'b0, high}, declet[7]};
  assign digits[7:4] = {big[1] ? 3'b100 : {1'b0, big[2] && big[0] ? high : middle}, declet[4]};
  assign digits[3:0] = {big[0] ? 3'b100 : {1'b0, big[2] ? high : big[1] ? middle : low}, declet[0]};
endmodule
`default_nettype wire
