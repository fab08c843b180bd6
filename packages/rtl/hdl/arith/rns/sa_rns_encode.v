`default_nettype none
// Forward conversion for one channel: a binary number to its residue (latency 4) or its index (5), or a complex
// number re + i im to the QRNS pair A = re + j im, B = re - j im (7).
module sa_rns_encode #(
    parameter integer M       = 13,
    parameter integer W       = 18,
    parameter integer SIGNED  = 1,
    parameter integer INDEXED = 0,
    parameter integer PARTS   = 1   // 2 for QRNS
) (
    input  wire                       clk,
    input  wire                       advance,
    input  wire [        PARTS*W-1:0] binary,
    output wire [PARTS*$clog2(M)-1:0] fields
);
  `include "sa_rns_numbers.vh"

  localparam integer N = $clog2(M);
  wire [PARTS*N-1:0] residues;

  genvar part;
  generate
    for (part = 0; part < PARTS; part = part + 1) begin : g_part
      sa_rns_reduce #(.M(M), .W(W), .SIGNED(SIGNED)) reducer (
          .clk(clk), .advance(advance), .value(binary[part*W+:W]), .residue(residues[part*N+:N])
      );
    end

    if (PARTS == 2) begin : g_complex
      wire [N-1:0] turned;
      reg [N-1:0] re, j_im;
      sa_rns_times #(.M(M), .FACTOR(root_of_minus_one(M))) by_j (.x(residues[N+:N]), .result(turned));
      always @(posedge clk) if (advance) {j_im, re} <= {turned, residues[0+:N]};
      sa_rns_butterfly #(.M(M)) butterfly (.clk(clk), .advance(advance), .a(re), .b(j_im), .both(fields));
    end else if (INDEXED != 0) begin : g_index
      wire [N-1:0] index;
      sa_rns_index_table #(.P(M), .KIND(0)) logarithm (.x(residues), .result(index));
      sa_delay #(.WIDTH(N)) stage (.clk(clk), .enable(advance), .d(index), .q(fields));
    end else begin : g_residue
      assign fields = residues;
    end
  endgenerate
endmodule
`default_nettype wire
