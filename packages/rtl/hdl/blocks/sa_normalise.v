`default_nettype none
// Shifts left, largest step first, until the top bit is set or `most` places are used up, and counts the places.
// Steps go from 2^(FINEST+LEVELS-1) down to 2^FINEST, and `most` and `count` are in units of the last.
// Latency: the number of steps with a register.
module sa_normalise #(
    parameter integer WIDTH     = 24,
    parameter integer LEVELS    = 5,
    parameter integer FINEST    = 0,
    parameter integer REGISTERS = 1    // bit k: a register behind the step that gives bit k of the count
) (
    input  wire              clk,
    input  wire              enable,
    input  wire [ WIDTH-1:0] value,
    input  wire [  LEVELS:0] most,     // with the top bit set there is no limit
    output wire [ WIDTH-1:0] normal,
    output wire [LEVELS-1:0] count
);
  genvar k;
  generate
    for (k = LEVELS; k >= 0; k = k - 1) begin : g_level
      localparam integer STEP = 1 << (FINEST + k), NEXT_STEP = (STEP + 1) / 2;
      wire [WIDTH-1:0] word;
      // Bits k and up are the count so far, and those below are still the limit's.
      wire [LEVELS-1:0] places;
      // The count has fallen behind the limit, so that no smaller step can pass it.
      wire free;
      // The next step would lose no one.
      wire empty;

      if (k == LEVELS) begin : g_start
        assign {word, free, places, empty} = {value, most, value[WIDTH-1-:NEXT_STEP] == 0};
      end else begin : g_step
        localparam [LEVELS-1:0] THIS = 1 << k;
        wire [WIDTH-1:0] given = g_level[k+1].word, moved = given << STEP;
        wire [LEVELS-1:0] so_far = g_level[k+1].places;
        wire allowed = g_level[k+1].free || so_far[k];
        wire shifts = allowed && g_level[k+1].empty;

        // Gates, since synthesis would turn a choice of zero into a reset, which takes a slow global net on iCE40.
        // Both outcomes are tested for the next step while this one is still being decided.
        sa_delay #(.WIDTH(WIDTH + 2 + LEVELS), .DEPTH((REGISTERS >> k) % 2)) register (
            .clk(clk), .enable(enable), .q({word, free, places, empty}),
            .d({moved & {WIDTH{shifts}} | given & {WIDTH{!shifts}}, g_level[k+1].free || allowed && !shifts,
                so_far & ~THIS | {LEVELS{shifts}} & THIS,
                given[WIDTH-1-:NEXT_STEP] == 0 && (!shifts || moved[WIDTH-1-:NEXT_STEP] == 0)})
        );
      end
    end
  endgenerate

  wire unused = &{g_level[0].free, g_level[0].empty};
  assign {normal, count} = {g_level[0].word, g_level[0].places};
endmodule
`default_nettype wire
