`default_nettype none
// The product that an iteration drives to a constant: b x, which goes to 1, or b x^2 / 2, which goes to 1/2.
// Either way its low bits are the signed error. Latency: squaring_cycles of sa_iter_divsqrt.vh.
module sa_iter_divsqrt_target #(
    parameter integer OPS      = 0,
    parameter integer DSP      = 1,
    parameter integer P        = 19,
    parameter integer FRACTION = 12   // of x
) (
    input  wire              clk,
    input  wire              advance,
    // is_root and x come a cycle before scaled.
    input  wire              is_root,
    input  wire [FRACTION:0] x,
    input  wire [     P+1:0] scaled,   // b x
    output wire [     P+1:0] target
);
  generate
    if (OPS % 2 == 1) begin : g_division
      wire unused = &{clk, advance, is_root, x};
      assign target = scaled;
    end else begin : g_roots
      reg [FRACTION+1:0] factor;  // x / 2 or 1
      wire [P+FRACTION+3:0] product;
      wire unused = &product;

      always @(posedge clk) if (advance) factor <= OPS != 0 || is_root ? {1'b0, x} : {1'b1, {(FRACTION + 1) {1'b0}}};
      sa_product #(.DSP(DSP), .A_WIDTH(P + 2), .B_WIDTH(FRACTION + 2)) multiplier (
          .clk(clk), .enable(advance), .a(scaled), .b(factor), .product(product)
      );
      sa_delay #(.WIDTH(P + 2), .DEPTH(DSP)) hold (
          .clk(clk), .enable(advance), .d(product[FRACTION+1+:P+2]), .q(target)
      );
    end
  endgenerate
endmodule
`default_nettype wire
