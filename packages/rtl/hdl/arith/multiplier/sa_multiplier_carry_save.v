`default_nettype none
// Carry-save adders turn three rows into two until two are left for an ordinary adder. The array has one of them per
// level, a Wallace tree as many as it can. Latency: 1, and with LEVEL_REGS one more per level.
module sa_multiplier_carry_save #(
    parameter integer VARIANT    = 8,
    parameter integer W          = 16,
    parameter integer SIGNED     = 1,
    parameter integer LEVEL_REGS = 0
) (
    input  wire           clk,
    input  wire           enable,
    input  wire [  W-1:0] a,
    input  wire [  W-1:0] b,
    output reg  [2*W-1:0] product
);
  `include "sa_multiplier.vh"
  `include "sa_multiplier_shape.vh"
  localparam integer P = 2 * W;
  localparam integer ROWS = VARIANT == BOOTH_WALLACE ? booth_rows(W, SIGNED) : W;
  localparam integer LEVELS = VARIANT == CARRY_SAVE ? ROWS - 2 : wallace_levels(ROWS);

  function integer rows_after(input integer levels);
    integer done;
    begin
      rows_after = ROWS;
      for (done = 0; done < levels; done = done + 1)
        rows_after = rows_after - (VARIANT == CARRY_SAVE ? 1 : rows_after / 3);
    end
  endfunction

  genvar level, i;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      localparam integer COUNT = rows_after(level);
      wire [COUNT*P-1:0] rows;

      if (level == 0 && VARIANT == BOOTH_WALLACE) begin : g_booth
        sa_multiplier_booth_rows #(.W(W), .SIGNED(SIGNED), .ROWS(ROWS)) partial (.a(a), .b(b), .rows(rows));
      end else if (level == 0) begin : g_plain
        sa_multiplier_rows #(.W(W), .SIGNED(SIGNED)) partial (.a(a), .b(b), .rows(rows));
      end else begin : g_reduce
        localparam integer ADDERS = rows_after(level - 1) - COUNT;
        wire [COUNT*P-1:0] fewer;
        for (i = 0; i < ADDERS; i = i + 1) begin : g_adder
          wire [P-1:0] x, y, z;
          assign {z, y, x} = g_level[level-1].rows[3*P*i+:3*P];
          assign fewer[2*P*i+:2*P] = {(x & y | x & z | y & z) << 1, x ^ y ^ z};
        end
        if (COUNT > 2 * ADDERS) begin : g_waiting
          assign fewer[COUNT*P-1:2*ADDERS*P] = g_level[level-1].rows[(COUNT+ADDERS)*P-1:3*ADDERS*P];
        end
        sa_delay #(.WIDTH(COUNT * P), .DEPTH(LEVEL_REGS)) stage (.clk(clk), .enable(enable), .d(fewer), .q(rows));
      end
    end
  endgenerate

  always @(posedge clk) if (enable) product <= g_level[LEVELS].rows[0+:P] + g_level[LEVELS].rows[P+:P];
endmodule
`default_nettype wire
