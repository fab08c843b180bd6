`default_nettype none
// The first two digits of the logarithm, and the thresholds for all later ones, from the top bits of p - 1.
module sa_root_power_radix4_entry (
    input  wire [9:0] excess,  // floor(256 (p - 1))
    output wire [5:0] digits,  // the first one lowest
    output wire [3:0] low,
    output wire [5:0] high
);
  `include "sa_root_power_radix4.vh"

  // Pair k, for k = 0 to 11, runs through (0,0) (0,1) (0,2) (1,-1) ... (1,2) (2,-2) ... (2,2).
  function integer first(input integer pair);
    first = pair < 3 ? 0 : pair < 7 ? 1 : 2;
  endfunction
  function integer second(input integer pair);
    second = pair - (pair < 3 ? 0 : pair < 7 ? 4 : 9);
  endfunction
  // The pair zeroes y at p = stretch(+1) / stretch(-1), and leaves x near stretch(+1) / 32.
  function integer stretch(input integer pair, input integer sense);
    stretch = (4 + sense * first(pair)) * (16 + sense * second(pair));
  endfunction

  genvar k;
  generate
    for (k = 0; k < 12; k = k + 1) begin : g_pair
      localparam integer LOW = (stretch(k, 1) + 4) / 8, HIGH = (3 * stretch(k, 1) + 4) / 8;
      localparam [15:0] ROW = {digit_code(second(k)), digit_code(first(k)), LOW[3:0], HIGH[5:0]};
      wire [15:0] row;
      if (k == 0) begin : g_lowest
        assign row = ROW;
      end else begin : g_higher
        // A pair takes over at the geometric mean of its own point and the one before.
        localparam [LOG_BITS-1:0] SQUARE = (log_wide(stretch(k, 1) * stretch(k - 1, 1)) << 18)
                                           / log_wide(stretch(k, -1) * stretch(k - 1, -1));
        localparam [LOG_BITS-1:0] FROM = (floor_root(SQUARE) + 1) / 2 - 256;
        wire reached;
        sa_root_power_radix4_compare #(.WIDTH(10)) breakpoint (.a(excess), .b(FROM[9:0]), .at_least(reached));
        assign row = reached ? ROW : g_pair[k-1].row;
      end
    end
  endgenerate

  assign {digits, low, high} = g_pair[11].row;
endmodule
`default_nettype wire
