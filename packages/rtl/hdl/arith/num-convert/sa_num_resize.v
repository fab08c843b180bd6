`default_nettype none
// x * 2^(shift + GAIN) by a barrel shifter, ready to be rounded. Latency: 1, with the fine shift behind the register.
module sa_num_resize #(
    parameter integer W     = 16,
    parameter integer OUT_W = 16,
    parameter integer GAIN  = 0
) (
    input  wire               clk,
    input  wire               advance,
    input  wire [      W-1:0] x,      // signed
    input  wire [$clog2(W):0] shift,  // signed
    // One bit wider than the result, since rounding can bring a value back into range.
    output wire [    OUT_W:0] floor,
    output wire               half,       // the first bit below `floor`
    output wire               too_large,  // for `floor`
    output reg                negative
);
  localparam integer SHIFT_BITS = $clog2(W) + 1;
  localparam integer REACH = 1 << (SHIFT_BITS - 1);
  localparam integer FINE_BITS = 2;
  localparam integer KEPT = OUT_W + 2 + (1 << FINE_BITS) - 1;
  localparam integer SPAN = KEPT + 2 * REACH - (1 << FINE_BITS);
  // The place in x of `half` at the largest shift. Every other shift is a shift to the right from there.
  localparam integer LOWEST = -(REACH - 1) - GAIN - 1;

  wire [SHIFT_BITS-1:0] distance = {shift[SHIFT_BITS-1], ~shift[SHIFT_BITS-2:0]};

  // Bit k of `differs` says that bit k - 1 of x is no copy of the sign. Bit 0 stands for the zeros shifted in.
  wire [W-1:0] differs = {x[W-2:0], 1'b0} ^ {W{x[W-1]}};
  wire [W-1:0] lost;
  wire [SPAN-1:0] extended;

  genvar k;
  generate
    for (k = 0; k < SPAN; k = k + 1) begin : g_extend
      localparam integer PLACE = LOWEST + k;
      assign extended[k] = PLACE >= 0 && x[PLACE < 0 ? 0 : PLACE < W ? PLACE : W - 1];
    end
    for (k = 0; k < W; k = k + 1) begin : g_lost
      localparam integer SAFE = k - 1 - LOWEST - OUT_W;
      wire stays;
      sa_at_least #(.WIDTH(SHIFT_BITS), .LIMIT(SAFE < 1 ? 0 : SAFE)) check (.value(distance), .reached(stays));
      assign lost[k] = differs[k] && !stays;
    end
  endgenerate

  // The longest steps come first, which keeps the later multiplexers narrow.
  function [KEPT-1:0] shift_coarsely(input [SPAN-1:0] bits, input [SHIFT_BITS-1:0] steps);
    integer level;
    reg [SPAN-1:0] moved;
    begin
      moved = bits;
      for (level = SHIFT_BITS - 1; level >= FINE_BITS; level = level - 1)
        if (steps[level]) moved = moved >> (1 << level);
      shift_coarsely = moved[KEPT-1:0];
    end
  endfunction

  reg [KEPT-1:0] coarse;
  reg [FINE_BITS-1:0] rest;
  reg [3:0] any_lost;

  always @(posedge clk) begin
    if (advance) begin
      coarse   <= shift_coarsely(extended, distance);
      rest     <= distance[FINE_BITS-1:0];
      any_lost <= {|lost[W-1:3*W/4], |lost[3*W/4-1:W/2], |lost[W/2-1:W/4], |lost[W/4-1:0]};
      negative <= x[W-1];
    end
  end

  wire [OUT_W+2:0] finer = rest[1] ? coarse[2+:OUT_W+3] : coarse[0+:OUT_W+3];
  assign {floor, half} = rest[0] ? finer[1+:OUT_W+2] : finer[0+:OUT_W+2];
  assign too_large = |any_lost;
  wire unused = &x;  // a large GAIN can put bits of x out of reach
endmodule
`default_nettype wire
