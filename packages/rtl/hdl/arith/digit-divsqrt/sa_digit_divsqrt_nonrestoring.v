`default_nettype none
// One non-restoring step: subtract `amount` from a residual that is not negative, and add it to one that is.
// Where FOLDED is set, value and rest are inverted unless they are negative. Every step is then an addition with an
// inversion behind it, which is one iCE40 cell per bit. It is synthesized on its own there, to keep it so.
`ifdef SHIFTADD_ICE40
(* keep_hierarchy *)
`endif
module sa_digit_divsqrt_nonrestoring #(
    parameter integer WIDTH = 16
) (
    input  wire [  WIDTH:0] value,
    input  wire             fitted,  // value is not negative
    input  wire [WIDTH-1:0] amount,
    output wire [WIDTH-1:0] rest,
    output wire             fits     // nor is rest
);
  `include "sa_family.vh"

  generate
    if (FOLDED != 0) begin : g_folded
      wire [WIDTH:0] sum = value + {1'b0, amount};
      assign rest = sum[WIDTH] ? sum[WIDTH-1:0] : ~sum[WIDTH-1:0];
      assign fits = fitted == sum[WIDTH];
    end else begin : g_plain
      // The top bit of b inverts the sign.
      sa_addsub #(.WIDTH(WIDTH + 1)) adder (
          .a(value), .b({1'b1, amount}), .invert(fitted), .carry(fitted), .sum({fits, rest})
      );
    end
  endgenerate
endmodule
`default_nettype wire
