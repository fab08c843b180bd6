`default_nettype none
// The Brent-Luk-Van Loan mesh of P/2 by P/2 cells. Every link joins two neighbours: angles move one cell per clock
// away from the diagonal, and after each rotation rows and columns move on to their next partners.
module sa_svd_mesh #(
    parameter integer P      = 4,
    parameter integer F      = 20,
    parameter integer BLOCKS = 3,
    parameter integer SWEEPS = 6
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 start,
    input  wire [   P*P*16-1:0] a,         // by rows, 15 fraction bits
    output wire                 finish,
    output wire [  P*(F+3)-1:0] diagonal,  // signed and in no order
    output wire [P*P*(F+3)-1:0] u,         // by columns
    output wire [P*P*(F+3)-1:0] v,         // by columns
    output wire                 overflow
);
  localparam integer W = F + 3, CELLS = P / 2;

  // The row, or column, that moves to position k. P - 1 such moves pair each with every other, and restore the order.
  function integer source(input integer k);
    if (k == 0 || P == 2) source = k;
    else if (k == 2 || k == P - 1) source = k - 1;
    else source = k % 2 == 0 ? k - 2 : k + 2;
  endfunction

  wire [10:0] phase;
  wire [4:0] shift;
  wire [F+1:0] step_angle;
  wire skip_left, skip_right;

  sa_svd_sequencer #(.F(F), .CELLS(CELLS), .BLOCKS(BLOCKS), .STEPS(SWEEPS * (P - 1))) sequencer (
      .clk(clk), .rst(rst), .start(start), .phase(phase), .count(shift), .step_angle(step_angle),
      .skip_left(skip_left), .skip_right(skip_right), .finish(finish)
  );

  wire [4*W-1:0] leaving[0:CELLS*CELLS-1];
  wire [F+1:0] left_angle[0:CELLS*CELLS-1], right_angle[0:CELLS*CELLS-1];
  wire [CELLS*CELLS-1:0] overflows;
  assign overflow = |overflows;

  genvar n, k;
  generate
    for (n = 0; n < CELLS * CELLS; n = n + 1) begin : g_cell
      localparam integer I = n / CELLS, J = n % CELLS;
      localparam integer INWARD = J > I ? -1 : J < I ? 1 : 0;
      wire [4*W-1:0] first_block, arriving;
      wire [BLOCKS*4*W-1:0] held;
      wire unused = &held;

      for (k = 0; k < 4; k = k + 1) begin : g_word
        localparam integer ROW = 2 * I + k / 2, COLUMN = 2 * J + k % 2;
        localparam integer FROM_CELL = source(ROW) / 2 * CELLS + source(COLUMN) / 2;
        localparam integer FROM_WORD = source(ROW) % 2 * 2 + source(COLUMN) % 2;
        wire [15:0] entry = a[(ROW*P+COLUMN)*16+:16];
        assign first_block[k*W+:W] = {{2{entry[15]}}, entry, {(F - 15) {1'b0}}};
        assign arriving[k*W+:W] = leaving[FROM_CELL][FROM_WORD*W+:W];
        if (ROW == COLUMN) begin : g_diagonal
          assign diagonal[ROW*W+:W] = held[k*W+:W];
        end
        if (BLOCKS == 3) begin : g_vectors
          assign u[(ROW*P+COLUMN)*W+:W] = held[(4+k)*W+:W];
          assign v[(COLUMN*P+ROW)*W+:W] = held[(8+k)*W+:W];
        end
      end

      sa_svd_cell #(.F(F), .DIAGONAL(I == J ? 1 : 0), .BLOCKS(BLOCKS)) processor (
          .clk(clk), .start(start), .first_block(first_block),
          .phase(phase), .shift(shift), .step_angle(step_angle), .skip_left(skip_left), .skip_right(skip_right),
          .left_in(left_angle[n+INWARD]), .right_in(right_angle[n-INWARD*CELLS]),
          .left_angle(left_angle[n]), .right_angle(right_angle[n]),
          .arriving(arriving), .leaving(leaving[n]), .held(held), .overflow(overflows[n])
      );
    end
    if (BLOCKS != 3) begin : g_no_vectors
      assign {u, v} = 0;
    end
  endgenerate
endmodule
`default_nettype wire
