`default_nettype none
// product = a * b + OFFSET, exactly, on DSP blocks or in a pipelined tree of logic. On DSPs, a may exceed 18 bits.
// Latency: product_latency of sa_product.vh. An adder follows the registers if there is an OFFSET or such a long a.
module sa_product #(
    parameter integer DSP     = 1,
    parameter integer A_WIDTH = 16,
    parameter integer B_WIDTH = 16,
    parameter integer SIGNED  = 0,
    parameter integer OFFSET  = 0   // not negative
) (
    input  wire                       clk,
    input  wire                       enable,
    input  wire [        A_WIDTH-1:0] a,
    input  wire [        B_WIDTH-1:0] b,
    output wire [A_WIDTH+B_WIDTH-1:0] product
);
  localparam integer BITS = A_WIDTH + B_WIDTH;

  generate
    if (DSP != 0) begin : g_dsp
      sa_split_product #(.WIDE(A_WIDTH), .NARROW(B_WIDTH), .SIGNED(SIGNED), .OFFSET(OFFSET)) multiplier (
          .clk(clk), .enable(enable), .wide(a), .narrow(b), .product(product)
      );
    end else begin : g_tree
      // The narrower operand makes the rows.
      localparam integer NARROW = A_WIDTH < B_WIDTH ? A_WIDTH : B_WIDTH;
      wire [BITS-1:0] sorted = A_WIDTH < B_WIDTH ? {b, a} : {a, b};
      wire [BITS-1:0] bare;
      wire [31:0] offset = OFFSET;
      wire [BITS+31:0] addend = {{BITS{1'b0}}, offset};
      wire unused = &addend;

      sa_product_tree #(.A_WIDTH(BITS - NARROW), .B_WIDTH(NARROW), .SIGNED(SIGNED)) multiplier (
          .clk(clk), .enable(enable), .a(sorted[BITS-1:NARROW]), .b(sorted[NARROW-1:0]), .product(bare)
      );
      assign product = bare + addend[BITS-1:0];
    end
  endgenerate
endmodule
`default_nettype wire
