`default_nettype none
// Counts the zero digits at one end of a word of up to 63 digits. A word of zero counts DIGITS.
module sa_bcd_zeros #(
    parameter integer DIGITS  = 16,
    parameter integer LEADING = 1  // 0: trailing zeros
) (
    input  wire [4*DIGITS-1:0] value,
    output reg  [         5:0] count
);
  localparam integer STAGES = $clog2(DIGITS + 1);

  integer i;
  reg [63:0] nonzero;
  always @* begin
    nonzero = {64{1'b1}};
    for (i = 0; i < DIGITS; i = i + 1) nonzero[i] = |value[4*(LEADING != 0 ? DIGITS-1-i : i)+:4];
    count = 6'd0;
    for (i = STAGES - 1; i >= 0; i = i - 1) begin
      count[i] = ~|(nonzero & ~({64{1'b1}} << (1 << i)));
      if (count[i]) nonzero = nonzero >> (1 << i);
    end
  end
endmodule
`default_nettype wire
