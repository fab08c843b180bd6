`default_nettype none
// sum = a + (enable ? b : 0), modulo 2^WIDTH: one row of a multiplier, in one cell per bit on both families.
//
// An iCE40 carry chain adds regardless, and each bit's LUT then picks the sum or a. The module is synthesized on its
// own there, or the logic around it would get mixed in. An ECP5 carry cell gates b itself, and is placed by hand.
// Synthesis cannot see through either form, so give no more constant bits than needed.
`ifdef SHIFTADD_ICE40
(* keep_hierarchy *)
`endif
module sa_add_if #(
    parameter integer WIDTH = 16,
    // 1: sum has one more bit, and the operands are unsigned.
    parameter integer CARRY = 0
) (
    input  wire [      WIDTH-1:0] a,
    input  wire [      WIDTH-1:0] b,
    input  wire                   enable,
    output wire [WIDTH+CARRY-1:0] sum
);
`ifdef SHIFTADD_ECP5
  localparam integer CELLS = (WIDTH + CARRY + 1) / 2;
  // With D high the table is A ^ (B & C), the propagate signal. Its four lowest entries are A, the generate signal.
  localparam [15:0] ADD_IF = 16'h6aaa;

  wire [2*CELLS:0] a_wide = {{(2 * CELLS - WIDTH + 1) {1'b0}}, a};
  wire [2*CELLS:0] b_wide = {{(2 * CELLS - WIDTH + 1) {1'b0}}, b};
  wire [2*CELLS-1:0] sum_wide;
  wire [CELLS:0] chain;
  assign chain[0] = 1'b0;
  assign sum = sum_wide[WIDTH+CARRY-1:0];

  genvar i;
  generate
    for (i = 0; i < CELLS; i = i + 1) begin : g_cell
      CCU2C #(
          .INIT0(ADD_IF),
          .INIT1(ADD_IF),
          .INJECT1_0("NO"),
          .INJECT1_1("NO")
      ) pair (
          .CIN(chain[i]),
          .A0(a_wide[2*i]), .B0(b_wide[2*i]), .C0(enable), .D0(1'b1),
          .A1(a_wide[2*i+1]), .B1(b_wide[2*i+1]), .C1(enable), .D1(1'b1),
          .S0(sum_wide[2*i]), .S1(sum_wide[2*i+1]),
          .COUT(chain[i+1])
      );
    end
  endgenerate
  wire unused = &{a_wide[2*CELLS], b_wide[2*CELLS], sum_wide, chain[CELLS]};
`else
  wire [WIDTH:0] both = enable ? {1'b0, a} + {1'b0, b} : {1'b0, a};
  wire unused = both[WIDTH];
  assign sum = both[WIDTH+CARRY-1:0];
`endif
endmodule
`default_nettype wire
