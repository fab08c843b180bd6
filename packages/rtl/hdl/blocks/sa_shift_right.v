`default_nettype none
// Barrel shifter that remembers whether a one fell off its low end. Steps go from 2^(LEVELS-1) down to 2^FINEST.
// Latency: the number of steps with a register.
module sa_shift_right #(
    parameter integer WIDTH     = 26,
    parameter integer LEVELS    = 5,
    parameter integer FINEST    = 0,
    parameter integer REGISTERS = 1    // bit k: a register behind the step of 2^k
) (
    input  wire                   clk,
    input  wire                   enable,
    input  wire [      WIDTH-1:0] value,
    input  wire                   sticky_in,
    input  wire [LEVELS-1:FINEST] places,
    output wire [      WIDTH-1:0] shifted,
    output wire                   sticky
);
  genvar k;
  generate
    for (k = LEVELS; k >= FINEST; k = k - 1) begin : g_level
      wire [WIDTH-1:0] word;
      wire [LEVELS-1:FINEST] steps;
      wire lost;

      if (k == LEVELS) begin : g_start
        assign {word, lost, steps} = {value, sticky_in, places};
      end else begin : g_step
        localparam integer STEP = 1 << k < WIDTH ? 1 << k : WIDTH;
        wire [WIDTH-1:0] given = g_level[k+1].word;
        wire shifts = g_level[k+1].steps[k];

        // Gates, since synthesis would turn a choice of zero into a reset, which takes a slow global net on iCE40.
        sa_delay #(.WIDTH(WIDTH + 1 + LEVELS - FINEST), .DEPTH((REGISTERS >> k) % 2)) register (
            .clk(clk), .enable(enable), .q({word, lost, steps}),
            .d({given >> STEP & {WIDTH{shifts}} | given & {WIDTH{!shifts}},
                g_level[k+1].lost || shifts && given[STEP-1:0] != 0, g_level[k+1].steps})
        );
      end
    end
  endgenerate

  wire unused = &g_level[FINEST].steps;
  assign {shifted, sticky} = {g_level[FINEST].word, g_level[FINEST].lost};
endmodule
`default_nettype wire
