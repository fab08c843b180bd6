`default_nettype none
// An exponent from -9999 to 9999, as a sign digit and four digits in ten's complement.
module sa_bcd_from_binary (
    input  wire [15:0] binary,
    output wire [19:0] decimal
);
  localparam integer BITS = 20;
  `include "sa_bcd.vh"

  // A negative n is the nine's complement of ~n.
  wire [13:0] size = binary[13:0] ^ {14{binary[15]}};
  integer i;
  reg [BITS-1:0] digits;
  always @* begin
    digits = 20'd0;
    for (i = 13; i >= 0; i = i - 1) digits = bcd_twice(digits) | {19'd0, size[i]};
  end
  assign decimal = binary[15] ? bcd_nines(digits) : digits;
  wire unused = binary[14];
endmodule
`default_nettype wire
