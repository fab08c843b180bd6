`default_nettype none
// a + b + carry, or a - b - carry, on the FPGA's carry chain.
module sa_adder_ripple #(
    parameter integer W = 32
) (
    input  wire [W-1:0] a,
    input  wire [W-1:0] b,
    input  wire         subtract,
    input  wire         carry,
    input  wire         invert_top,  // tie to `subtract` to make the top bit a borrow
    output wire [  W:0] total
);
`ifdef SHIFTADD_ICE40
  // This block hides that the top bit may be a bare carry, which would leave the chain through a cell of its own.
  sa_add_invert #(.WIDTH(W + 1)) chain (
      .a({invert_top, a}), .b({1'b0, b ^ {W{subtract}}}), .carry(carry ^ subtract), .invert(1'b0), .result(total)
  );
`else
  // The carry enters as a bit below b, next to a one, so that the cell that inverts b inverts it too.
  wire unused;
  sa_addsub #(.WIDTH(W + 2)) chain (
      .a({invert_top, a, 1'b1}), .b({subtract, b, carry}), .invert(subtract), .carry(1'b0), .sum({total, unused})
  );
`endif
endmodule
`default_nettype wire
