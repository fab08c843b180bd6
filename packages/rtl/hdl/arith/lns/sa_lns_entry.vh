// The tables of sa_lns: log2(1 + 2^-t), followed by log2(1 - 2^-t), to nearest. t and the signed entries have F
// fraction bits. Include inside a module that has the parameters F and ADDRESS, the bits of t.
`include "sa_logs.vh"
localparam integer ROW_WIDTH = F + 5;
localparam integer ROW_COUNT = 2 << ADDRESS;
localparam integer PLACES = 36;
localparam integer WORK = 2 * PLACES + 2;  // bits of a square below 4
localparam [WORK-1:0] UNIT = LOG_ONE[WORK-1:0] << PLACES;

// 2^-t for t = 0, stride, 2 stride, ... last places, 16 in all. A power of two is then one product of two such values.
function [16*LOG_BITS-1:0] powers_by(input integer stride);
  integer count;
  for (count = 0; count < 16; count = count + 1)
    powers_by[count*LOG_BITS+:LOG_BITS] = two_to_ratio((1 << F) - count * stride % (1 << F), 1 << F, PLACES - 1);
endfunction
localparam [16*LOG_BITS-1:0] FINE = powers_by(1), COARSE = powers_by(16);

// The logarithm comes bit by bit from squaring, since a series is slow to converge next to zero.
function [ROW_WIDTH-1:0] entry(input integer row);
  reg [WORK-1:0] power;
  reg [ROW_WIDTH:0] twice;
  integer gap, place;
  begin
    gap = row % (ROW_COUNT / 2);
    twice = 0;
    // Equal sizes with unlike signs have no entry, and from F + 2 on both tables are zero.
    if (row != ROW_COUNT / 2 && gap < (F + 2) << F) begin
      power = FINE[gap%16*LOG_BITS+:WORK] * COARSE[gap/16%16*LOG_BITS+:WORK] >> (PLACES + (gap >> F));
      for (power = row == gap ? UNIT + power : UNIT - power; power < UNIT; power = power << 1) twice = twice - 1'b1;
      for (place = 0; place < F + 2; place = place + 1) begin
        if (place > 0) begin
          power = power * power >> PLACES;
          twice = twice << 1;
        end
        if (power[PLACES+1]) begin
          power = power >> 1;
          twice = twice + 1'b1;
        end
      end
    end
    twice = twice + 1'b1;
    entry = twice[ROW_WIDTH:1];
  end
endfunction
