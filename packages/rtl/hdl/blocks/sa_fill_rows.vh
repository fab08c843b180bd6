// Sets rows[i] = entry(i). Include after the memory `rows`, the constant function `entry`, and the constants ROW_WIDTH
// and ROW_COUNT, a multiple of 16. Calling `entry` from one long initial loop would do the same, but every such call
// slows down all later ones in Yosys.
localparam integer FILL_BATCH = ROW_COUNT % 64 == 0 ? 64 : 16;

function [FILL_BATCH*ROW_WIDTH-1:0] fill_batch(input integer fill_from);
  integer fill_offset;
  for (fill_offset = 0; fill_offset < FILL_BATCH; fill_offset = fill_offset + 1)
    fill_batch[fill_offset*ROW_WIDTH+:ROW_WIDTH] = entry(fill_from + fill_offset);
endfunction

genvar fill_start;
generate
  for (fill_start = 0; fill_start < ROW_COUNT; fill_start = fill_start + FILL_BATCH) begin : g_fill
    localparam [FILL_BATCH*ROW_WIDTH-1:0] BATCH = fill_batch(fill_start);
    integer slot;
    initial for (slot = 0; slot < FILL_BATCH; slot = slot + 1) rows[fill_start+slot] = BATCH[slot*ROW_WIDTH+:ROW_WIDTH];
  end
endgenerate
