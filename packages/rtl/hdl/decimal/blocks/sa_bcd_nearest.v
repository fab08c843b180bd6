`default_nettype none
// Selection by rounding: the integer nearest to a ten's complement value between -10 and 10. Ties go up.
module sa_bcd_nearest (
    input  wire [11:0] head,     // the sign digit (0 or 9), the units and the tenths
    output wire [ 4:0] digit,    // two's complement
    output wire [ 3:0] leftover  // the units digit of value - digit
);
  wire up = head[3] || head[2] && |head[1:0];
  assign digit = {1'b0, head[7:4]} + (head[11] ? -5'd10 : 5'd0) + {4'd0, up};
  assign leftover = up ? 4'd9 : 4'd0;
  wire unused = &head[10:8];
endmodule
`default_nettype wire
