`default_nettype none
// One adder and its register: sum = a +/- (source >> one of three wired shifts), or a where none is selected.
// With HOLD = 1 the term waits one cycle for `a`.
module sa_radix4_pipeline_row #(
    parameter integer        WIDTH        = 24,
    parameter integer        REDUNDANT = 1,
    parameter         [23:0] SHIFTS       = 24'h030201,  // a byte for each bit of `select`
    parameter integer        HOLD         = 0
) (
    input  wire                              clk,
    input  wire                              advance,
    input  wire [(REDUNDANT+1)*WIDTH-1:0] a,
    input  wire [(REDUNDANT+1)*WIDTH-1:0] source,
    input  wire [                       2:0] select,
    input  wire                              subtract,
    output reg  [(REDUNDANT+1)*WIDTH-1:0] sum
);
  `include "sa_family.vh"

  function [WIDTH-1:0] shifted(input [WIDTH-1:0] value, input fill, input [2:0] chosen);
    integer i;
    reg [WIDTH-1:0] moved;
    begin
      shifted = 0;
      for (i = 0; i < 3; i = i + 1) begin
        moved = value >> SHIFTS[8*i+:8] | {WIDTH{fill}} & ~({WIDTH{1'b1}} >> SHIFTS[8*i+:8]);
        shifted = shifted | {WIDTH{chosen[i]}} & moved;
      end
    end
  endfunction

  generate
    if (REDUNDANT != 0) begin : g_signed_digit
      wire [WIDTH-1:0] source_plus = shifted(source[0+:WIDTH], 1'b0, select);
      wire [WIDTH-1:0] source_minus = shifted(source[WIDTH+:WIDTH], 1'b0, select);
      wire [WIDTH-1:0] a_plus = a[0+:WIDTH], a_minus = a[WIDTH+:WIDTH];
      wire [WIDTH-1:0] b_plus, b_minus;
      sa_delay #(.WIDTH(2 * WIDTH), .DEPTH(HOLD)) term (
          .clk(clk), .enable(advance),
          .d(subtract ? {source_plus, source_minus} : {source_minus, source_plus}), .q({b_minus, b_plus})
      );

      // Two levels of full adders, with no carry chain: first a + b_plus = up - down, then that less b_minus.
      wire [WIDTH-1:0] up = (a_plus & b_plus | a_plus & ~a_minus | b_plus & ~a_minus) << 1;
      wire [WIDTH-1:0] down = a_plus ^ b_plus ^ a_minus;
      wire [WIDTH-1:0] plus = down ^ b_minus ^ up;
      wire [WIDTH-1:0] minus = (down & b_minus | down & ~up | b_minus & ~up) << 1;
      // A right shift needs integer digits that have not wrapped, so those four are evaluated.
      wire [3:0] whole = plus[WIDTH-1-:4] - minus[WIDTH-1-:4];
      always @(posedge clk) if (advance) sum <= {whole[3], 3'b000, minus[WIDTH-5:0], 1'b0, whole[2:0], plus[WIDTH-5:0]};
    end else begin : g_binary
      // On iCE40 the inversion shares the cells of the multiplexer. On ECP5 it shares those of the adder.
      wire [WIDTH-1:0] b, total;
      wire carry;
      sa_delay #(.WIDTH(WIDTH + 1), .DEPTH(HOLD)) term (
          .clk(clk), .enable(advance),
          .d({subtract, shifted(source, source[WIDTH-1], select) ^ {WIDTH{FOLDED != 0 && subtract}}}), .q({carry, b})
      );
      sa_addsub #(.WIDTH(WIDTH)) adder (.a(a), .b(b), .invert(FOLDED == 0 && carry), .carry(carry), .sum(total));
      always @(posedge clk) if (advance) sum <= total;
    end
  endgenerate
endmodule
`default_nettype wire
