`default_nettype none
// The first octant as table value + slope * step, for 12 to 17 bits. Latency: 5.
// The slopes come from small tables in logic, so the RAM is read last and its wide word never has to wait.
module sa_sincos_linear #(
    parameter integer W = 16
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [W-4:0] offset,
    input  wire         diagonal,   // the angle is 1/8 turn, and `offset` is 0
    input  wire         lower_sin,  // asks for one ulp less
    input  wire         lower_cos,
    output wire [W-2:0] sin,
    output wire [W-2:0] cos
);
  `include "sa_angles.vh"
  `include "sa_sincos_series.vh"

  localparam integer STEP_BITS = W < 14 ? W - 9 : 5, INDEX_BITS = W - 3 - STEP_BITS, COUNT = 1 << INDEX_BITS;
  localparam integer SLOPE_BITS = STEP_BITS + 3, BITS = W + 1;  // values have 2 guard bits
`ifdef SHIFTADD_ECP5
  localparam integer EXTRA = 1;  // its RAM sets the clock rate
`else
  localparam integer EXTRA = 0;
`endif

  // For each 64th of the octant, in 1/64 ulp for each 32nd of an entry's span, and without the sign.
  function [32*64-1:0] slopes(input of_cosine);
    integer i;
    reg [SERIES_BITS-1:0] slope;
    for (i = 0; i < 64; i = i + 1) begin
      slope = sine_series(2 * i + 1, 10, !of_cosine) * SERIES_TWO_PI >> SERIES_FRACTION;
      slopes[32*i+:32] = series_round(slope, STEP_BITS);
    end
  endfunction
  localparam [2*32*64-1:0] SLOPES = {slopes(1'b1), slopes(1'b0)};

  // A line half way between tangent and chord, at the step whose product is 0. It is lowered by 15/32 ulp: one ulp
  // that `raise` restores, less a half for rounding and a little for the ones' complements.
  function [64*(COUNT+1)-1:0] entries(input [SERIES_BITS-1:0] flattening);
    integer i, j;
    reg [31:0] slope, entry, highest;
    begin
      for (j = 0; j < 2; j = j + 1) begin
        for (i = 0; i < COUNT; i = i + 1) begin
          slope = SLOPES[32*(64*j+i*64/COUNT)+:32];
          entry = series_round(sine_series(64 * i + 31, INDEX_BITS + 9, j[0]) * flattening >> SERIES_FRACTION, W + 6);
          entry = (entry - 21 * slope - 60 + 16) >> 5;
          // No step may reach 1.0.
          highest = (1 << BITS) - 5 - (26 * slope >> 4);
          entries[64*i+32*j+:32] = entry < highest ? entry : highest;
        end
        slope = SLOPES[32*64*j+:32];
        entry = 4 * series_round(sine_series(1, 3, 1'b0), W - 1) - 4;
        entries[64*COUNT+32*j+:32] = j == 0 ? entry + ((5 * slope + 20) >> 4) : entry - (26 * slope >> 4);
      end
    end
  endfunction
  localparam [SERIES_BITS-1:0] FLATTENING =
      (sine_series(31, INDEX_BITS + 9, 1'b1) + (SERIES_UNIT << SERIES_FRACTION)) >> 1;

  wire [INDEX_BITS-1:0] index;
  wire [4:0] step;
  wire [1:0] raise;
  wire late_diagonal;
  wire [2*BITS-1:0] values;
  wire [2*W-3:0] results;

  sa_delay #(.WIDTH(5)) step_delay (.clk(clk), .enable(advance), .d(offset[4:0] << (5 - STEP_BITS)), .q(step));
  sa_delay #(.WIDTH(2), .DEPTH(2)) raise_delay (.clk(clk), .enable(advance), .d(~{lower_cos, lower_sin}), .q(raise));
  sa_delay #(.WIDTH(INDEX_BITS + 1), .DEPTH(2 - EXTRA)) index_delay (
      .clk(clk), .enable(advance), .d({offset[W-4:STEP_BITS], diagonal}), .q({index, late_diagonal})
  );
  sa_sincos_rom #(.INDEX_BITS(INDEX_BITS), .BITS(BITS), .EXTRA(EXTRA), .ENTRIES(entries(FLATTENING))) octant (
      .clk(clk), .advance(advance), .index(index), .diagonal(late_diagonal),
      .sin(values[0+:BITS]), .cos(values[BITS+:BITS])
  );

  genvar is_cos;
  generate
    for (is_cos = 0; is_cos < 2; is_cos = is_cos + 1) begin : g_function
      localparam [32*64-1:0] TABLE = SLOPES[32*64*is_cos+:32*64];
      wire [SLOPE_BITS-1:0] slope;
      wire [SLOPE_BITS+1:0] product;
      sa_delay #(.WIDTH(SLOPE_BITS)) slope_register (
          .clk(clk), .enable(advance), .d(TABLE[{offset[W-4-:6], 5'd0}+:SLOPE_BITS]), .q(slope)
      );
      // The cosine falls, so its steps count from the other end.
      sa_sincos_product #(.BITS(SLOPE_BITS)) correction (
          .clk(clk), .advance(advance), .slope(slope), .step(is_cos != 0 ? ~step : step), .raise(raise[is_cos]),
          .product(product)
      );
      wire [BITS-1:0] sum = values[BITS*is_cos+:BITS] + {{(BITS - SLOPE_BITS - 2) {product[SLOPE_BITS+1]}}, product};
      sa_delay #(.WIDTH(W - 1)) register (
          .clk(clk), .enable(advance), .d(sum[BITS-1:2]), .q(results[(W-1)*is_cos+:W-1])
      );
      wire unused = &sum[1:0];
    end
  endgenerate
  assign {cos, sin} = results;
endmodule
`default_nettype wire
