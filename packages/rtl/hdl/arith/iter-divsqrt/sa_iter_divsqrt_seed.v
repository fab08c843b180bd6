`default_nettype none
// The seed from one table for each kind of operation: about 1/b or 1/sqrt(b), from 1/2 up to 1. Latency: 2.
module sa_iter_divsqrt_seed #(
    parameter integer OPS = 0,
    parameter integer M   = 9,
    parameter integer S   = 12
) (
    input  wire         clk,
    input  wire         advance,
    input  wire         is_root,
    input  wire [M+1:0] b,        // M fraction bits
    output wire [  S:0] seed
);
  wire [M+1:0] reciprocal;
  wire [M:0] inverse_root;
  reg was_root;
  wire [M+1:0] chosen = (OPS == 0 ? was_root : OPS % 2 == 0) ? {inverse_root, 1'b0} : reciprocal;
  reg [S-2:0] held;
  wire unused = &{b, chosen};

  generate
    if (OPS == 0 || OPS % 2 == 1) begin : g_reciprocals
      sa_iter_divsqrt_rom #(.KIND(0), .ADDRESS(M), .ROW_WIDTH(M + 2)) rom (
          .clk(clk), .advance(advance), .address(b[M-1:0]), .word(reciprocal)
      );
    end else begin : g_no_reciprocals
      assign reciprocal = {(M + 2) {1'b0}};
    end
    if (OPS % 2 == 0) begin : g_roots
      sa_iter_divsqrt_rom #(.KIND(1), .ADDRESS(M + 1), .ROW_WIDTH(M + 1)) rom (
          .clk(clk), .advance(advance), .address(b[M+1:1]), .word(inverse_root)
      );
    end else begin : g_no_roots
      assign inverse_root = {(M + 1) {1'b0}};
    end
  endgenerate

  always @(posedge clk) if (advance) {was_root, held} <= {is_root, chosen[M+1-:S-1]};
  assign seed = {2'b01, held};
endmodule
`default_nettype wire
