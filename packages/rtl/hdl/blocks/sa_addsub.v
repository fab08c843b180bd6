`default_nettype none
// One adder that adds or subtracts: sum = a + (invert ? ~b : b) + carry, modulo 2^WIDTH.
// Tie `carry` to `invert` for an exact a - b.
//
// An ECP5 carry cell has a spare input for the inversion, but Yosys spends a second LUT per bit on it. With
// SHIFTADD_ECP5 defined the cells are placed by hand. Synthesis cannot see through them, so give no constant bits.
module sa_addsub #(
    parameter integer WIDTH = 16
) (
    input  wire [WIDTH-1:0] a,
    input  wire [WIDTH-1:0] b,
    input  wire             invert,
    input  wire             carry,
    output wire [WIDTH-1:0] sum
);
`ifdef SHIFTADD_ECP5
  // A cell holds two bits. Position 0 brings `carry` onto the chain, which has no other way in.
  localparam integer CELLS = WIDTH / 2 + 1;
  // With D high the table is A ^ B ^ C, the propagate signal. Its four lowest entries are A, the generate signal.
  localparam [15:0] ADD = 16'h96aa, PASS_A_TO_CARRY = 16'h000a;

  wire [2*CELLS:0] a_wide = {{(2 * CELLS - WIDTH) {1'b0}}, a, carry};
  wire [2*CELLS:0] b_wide = {{(2 * CELLS - WIDTH) {1'b0}}, b, 1'b0};
  wire [2*CELLS-1:0] sum_wide;
  wire [CELLS:0] chain;
  assign chain[0] = 1'b0;
  assign sum = sum_wide[WIDTH:1];

  genvar i;
  generate
    for (i = 0; i < CELLS; i = i + 1) begin : g_cell
      CCU2C #(
          .INIT0(i == 0 ? PASS_A_TO_CARRY : ADD),
          .INIT1(ADD),
          .INJECT1_0("NO"),
          .INJECT1_1("NO")
      ) pair (
          .CIN(chain[i]),
          .A0(a_wide[2*i]), .B0(b_wide[2*i]), .C0(i == 0 ? 1'b1 : invert), .D0(1'b1),
          .A1(a_wide[2*i+1]), .B1(b_wide[2*i+1]), .C1(invert), .D1(1'b1),
          .S0(sum_wide[2*i]), .S1(sum_wide[2*i+1]),
          .COUT(chain[i+1])
      );
    end
  endgenerate
  wire unused = &{a_wide[2*CELLS], b_wide[2*CELLS], sum_wide, chain[CELLS]};
`else
  wire [WIDTH:0] carry_wide = {{WIDTH{1'b0}}, carry};
  wire unused = carry_wide[WIDTH];
  assign sum = a + (b ^ {WIDTH{invert}}) + carry_wide[WIDTH-1:0];
`endif
endmodule
`default_nettype wire
