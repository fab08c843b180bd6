`default_nettype none
// The end of a non-restoring recurrence: adds `amount` back to a negative residual. One cell per bit.
// `rest` is in the form that sa_digit_divsqrt_nonrestoring gives.
`ifdef SHIFTADD_ICE40
(* keep_hierarchy *)
`endif
module sa_digit_divsqrt_correct #(
    parameter integer WIDTH = 16
) (
    input  wire [WIDTH-1:0] rest,
    input  wire             fitted,  // rest is not negative
    input  wire [WIDTH-1:0] amount,
    output wire [WIDTH-1:0] remainder
);
  `include "sa_family.vh"

  generate
    if (FOLDED != 0) begin : g_folded
      assign remainder = fitted ? ~rest : rest + amount;
    end else begin : g_plain
      sa_add_if #(.WIDTH(WIDTH)) adder (.a(rest), .b(amount), .enable(!fitted), .sum(remainder));
    end
  endgenerate
endmodule
`default_nettype wire
