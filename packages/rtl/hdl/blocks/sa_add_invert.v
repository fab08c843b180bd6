`default_nettype none
// (a + b + carry) ^ invert without its DROP lowest bits. On iCE40 that is one cell per bit, the inversion included.
// It is synthesized on its own there: otherwise the logic behind `invert` gets mixed in and no longer fits those
// cells, and two copies of the adder become one.
`ifdef SHIFTADD_ICE40
(* keep_hierarchy *)
`endif
module sa_add_invert #(
    parameter integer WIDTH = 16,
    parameter integer DROP  = 0
) (
    input  wire [   WIDTH-1:0] a,
    input  wire [   WIDTH-1:0] b,
    input  wire                carry,
    input  wire                invert,
    output wire [WIDTH-1:DROP] result
);
  wire [WIDTH-1:0] sum = a + b + {{(WIDTH - 1) {1'b0}}, carry};
  wire unused = &sum;
  assign result = sum[WIDTH-1:DROP] ^ {(WIDTH - DROP) {invert}};
endmodule
`default_nettype wire
