`default_nettype none
// The two control ROMs of the scaling: the factors 1 -/+ 2^-shift that cancel the gain, and their count by length.
module sa_varprec_factors #(
    parameter integer G = 1
) (
    input  wire [2:0] length,
    input  wire [5:0] index,
    output wire [7:0] shift,
    output wire       subtracts,
    output wire       none        // this length needs no factor of this index
);
  localparam integer POINT = 160, LAST_SHIFT = 131;
  localparam [POINT+3:0] ONE = {4'd1, {POINT{1'b0}}};

  function [POINT+3:0] times_factor_squared(input [POINT+3:0] value, input integer places);
    reg [POINT+3:0] once;
    begin
      once = value > ONE ? value - (value >> places) : value + (value >> places);
      times_factor_squared = value > ONE ? once - (once >> places) : once + (once >> places);
    end
  endfunction

  // Greedy: each factor brings the gain closest to 1. Working on its square avoids the square roots.
  function [1023:0] greedy_factors(input integer rotations);
    reg [POINT+3:0] squared, coarse, fine;
    integer i, places, count;
    begin
      squared = ONE;
      for (i = 0; i < rotations; i = i + 1) squared = squared + (squared >> 2 * i);
      greedy_factors = 0;
      count = 0;
      places = 1;
      while (places <= LAST_SHIFT) begin
        coarse = times_factor_squared(squared, places);
        fine = times_factor_squared(squared, places + 1);
        if ((fine > ONE ? fine - ONE : ONE - fine) < (coarse > ONE ? coarse - ONE : ONE - coarse)) begin
          places = places + 1;
        end else begin
          greedy_factors[16*count+:9] = {squared > ONE, places[7:0]};
          squared = coarse;
          count = count + 1;
        end
      end
    end
  endfunction
  localparam [1023:0] FACTORS = greedy_factors(POINT / 2);

  function [63:0] counts(input integer beyond_last_bit);
    integer words, count;
    begin
      count = 0;
      for (words = 1; words <= 8; words = words + 1) begin
        while (FACTORS[16*count+:8] != 0 && {24'd0, FACTORS[16*count+:8]} <= 16 * words + beyond_last_bit)
          count = count + 1;
        counts[8*(words-1)+:8] = count[7:0];
      end
    end
  endfunction
  localparam [63:0] COUNTS = counts(G != 0 ? 3 : -2);

  assign {subtracts, shift} = FACTORS[{index, 4'd0}+:9];
  assign none = index == COUNTS[{length, 3'd0}+:6];
endmodule
`default_nettype wire
