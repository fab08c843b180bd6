`default_nettype none
// The linear array: DIM elements turn H into R, and DIM more turn the identity into Q's conjugate transpose.
// The element with the pivot column is the master, and all others are its slaves. Matrices go by columns.
module sa_qr_mimo_array #(
    parameter integer DIM    = 4,
    parameter integer FRAC   = 10,
    parameter integer SORTED = 0
) (
    input  wire                          clk,
    input  wire                          rst,
    input  wire                          start,
    input  wire [DIM*DIM*2*(FRAC+5)-1:0] h,
    output wire                          finish,
    output wire [DIM*DIM*2*(FRAC+5)-1:0] r,
    output wire [DIM*DIM*2*(FRAC+5)-1:0] qh,
    output wire [             DIM*3-1:0] order,
    output wire                          overflow
);
  localparam integer W = FRAC + 5, E = 2 * W, COLUMN = DIM * E;
  localparam [COLUMN-1:0] UNIT_COLUMN = 1 << FRAC;

  wire combining, pass_ends, next_row, next_pivot, next_master, chosen;
  wire [1:0] turn, clockwise, scale;
  wire [3:0] shift;
  wire [33:0] factors;
  wire [DIM-1:0] active, master;
  wire [DIM*E-1:0] lower_row;
  wire [COLUMN-1:0] finished[0:2*DIM-1];
  wire [DIM-1:0] upper_re, upper_im, lower_re, lower_im;  // sign bits
  wire [2*DIM-1:0] overflows;
  assign overflow = |overflows;

  sa_qr_mimo_control #(.DIM(DIM), .ITER(FRAC + 1), .SORTED(SORTED)) control (
      .clk(clk), .rst(rst), .start(start), .finish(finish),
      .negative({|(lower_im & master), |(lower_re & master), |(upper_im & master), |(upper_re & master)}),
      .combining(combining), .turn(turn), .clockwise(clockwise), .scale(scale), .shift(shift), .factors(factors),
      .pass_ends(pass_ends), .next_row(next_row), .next_pivot(next_pivot), .active(active),
      .next_master(next_master), .chosen(chosen)
  );

  genvar n, k;
  generate
    for (n = 0; n < 2 * DIM; n = n + 1) begin : g_element
      wire [COLUMN-1:0] column;
      wire [E-1:0] upper, lower;
      wire unused = &{upper, lower};

      sa_qr_mimo_element #(.DIM(DIM), .W(W)) element (
          .clk(clk), .start(start), .column_in(n < DIM ? h[n%DIM*COLUMN+:COLUMN] : UNIT_COLUMN << n % DIM * E),
          .is_master(n < DIM && master[n%DIM]), .combining(combining), .turn(turn), .clockwise(clockwise),
          .scale(scale), .shift(shift), .factors(factors), .pass_ends(pass_ends),
          .next_row(next_row), .next_pivot(next_pivot), .active(active),
          .column(column), .upper(upper), .lower(lower), .overflow(overflows[n])
      );
      // The last two rows end in the units, and the others in the queue.
      assign finished[n] = column >> 2 * E | column << COLUMN - 2 * E;

      if (n < DIM) begin : g_r
        assign {upper_im[n], upper_re[n], lower_im[n], lower_re[n]} = {upper[E-1], upper[W-1], lower[E-1], lower[W-1]};
        assign lower_row[n*E+:E] = lower;
      end else begin : g_q
        assign qh[(n-DIM)*COLUMN+:COLUMN] = finished[n];
      end
    end

    if (SORTED != 0) begin : g_sorted
      sa_qr_mimo_sorter #(.DIM(DIM), .W(W)) sorter (
          .clk(clk), .rst(rst), .start(start), .add(next_row || next_pivot), .row(lower_row),
          .choose(next_master), .chosen(chosen), .master(master), .order(order)
      );
      for (n = 0; n < DIM; n = n + 1) begin : g_column
        for (k = 0; k < DIM; k = k + 1) begin : g_from
          wire [COLUMN-1:0] picked;
          if (k == 0) begin : g_first
            assign picked = finished[0];
          end else begin : g_next
            assign picked = order[n*3+:$clog2(DIM)] == k ? finished[k] : g_from[k-1].picked;
          end
        end
        assign r[n*COLUMN+:COLUMN] = g_from[DIM-1].picked;
      end
    end else begin : g_plain
      reg [DIM-1:0] token;
      always @(posedge clk) if (start || next_master) token <= start ? 1 : token << 1;
      assign {master, chosen, order} = {token, next_master, {(DIM * 3) {1'b0}}};
      wire unused = &lower_row;
      for (n = 0; n < DIM; n = n + 1) begin : g_column
        assign r[n*COLUMN+:COLUMN] = finished[n];
      end
    end
  endgenerate
endmodule
`default_nettype wire
