`default_nettype none
// Turns the mesh's diagonal into singular values, largest first, and moves its signs into U. Each of P rounds
// scans for the largest value that is left, then rounds it and its two columns and shifts them into the results.
module sa_svd_sorter #(
    parameter integer P = 4,
    parameter integer F = 20
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 start,
    input  wire [  P*(F+3)-1:0] diagonal,
    input  wire [P*P*(F+3)-1:0] u_in,      // all four matrices by columns
    input  wire [P*P*(F+3)-1:0] v_in,
    output wire                 finish,
    output reg  [     P*16-1:0] s,         // 15 fraction bits
    output reg  [   P*P*16-1:0] u,         // 14 fraction bits
    output reg  [   P*P*16-1:0] v,
    output reg                  too_large
);
  localparam integer W = F + 3;
  localparam [17:0] LIMIT = 18'h08200;  // 1 + 2^-6

  reg [P+1:0] tick;  // one-hot: bit k reads value k, bit k + 1 compares it, and the last bit gives the winner out
  reg [P-1:0] taken, best;
  reg [17:0] size, best_size;
  reg negative, best_negative;
  wire give = tick[P+1];
  wire [P-1:0] compared = tick[P:1];
  assign finish = give && &(taken | best);

  reg [W-1:0] value;
  reg [P*W-1:0] u_column, v_column;
  integer k;
  always @* begin
    {value, u_column, v_column} = 0;
    for (k = 0; k < P; k = k + 1) begin
      value = value | (tick[k] ? diagonal[k*W+:W] : 0);
      u_column = u_column | (best[k] ? u_in[k*P*W+:P*W] : 0);
      v_column = v_column | (best[k] ? v_in[k*P*W+:P*W] : 0);
    end
  end

  // Inverting a word and its rounding bit negates the rounded value.
  wire [18:0] folded = value[W-1-:19] ^ {19{value[W-1]}};
  wire [P*16-1:0] u_rounded, v_rounded;
  wire unused = &{value, u_column, v_column};

  genvar row;
  generate
    for (row = 0; row < P; row = row + 1) begin : g_round
      wire [16:0] u_entry = u_column[row*W+F-15+:17] ^ {17{best_negative}};
      wire [16:0] v_entry = v_column[row*W+F-15+:17];
      assign u_rounded[row*16+:16] = u_entry[16:1] + {15'd0, u_entry[0]};
      assign v_rounded[row*16+:16] = v_entry[16:1] + {15'd0, v_entry[0]};
    end
  endgenerate

  always @(posedge clk) begin
    tick <= {tick[P:0], start || give && !finish};
    {size, negative} <= {folded[18:1] + {17'd0, folded[0]}, value[W-1]};
    if ((compared & ~taken) != 0 && (best == 0 || size > best_size))
      {best, best_size, best_negative} <= {compared, size, negative};
    if (give) begin
      s <= {best_size[15:0], s[P*16-1:16]};
      u <= {u_rounded, u[P*P*16-1:P*16]};
      v <= {v_rounded, v[P*P*16-1:P*16]};
      too_large <= too_large || best_size >= LIMIT;
      {taken, best} <= {taken | best, {P{1'b0}}};
    end
    if (start) {taken, best, too_large} <= 0;
    if (rst) tick <= 0;
  end
endmodule
`default_nettype wire
