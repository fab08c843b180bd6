`default_nettype none
// 8N1 receiver. A bit lasts 2^PHASE_BITS / PHASE_STEP clocks: exactly 4, or any number from 8 up.
module sa_uart_rx #(
    parameter integer PHASE_BITS = 2,
    parameter integer PHASE_STEP = 1
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       rx,
    output reg        valid,          // for one cycle
    output wire [7:0] data,
    output reg        framing_error   // for one cycle; the byte is dropped
);
  // Half a bit, less the clocks that finding the edge and registering the tick take.
  localparam integer HEAD_START = (1 << (PHASE_BITS - 1)) + (4 * PHASE_STEP == 1 << PHASE_BITS ? 1 : 2) * PHASE_STEP;

  reg [1:0] synchroniser;
  reg busy, at_start, tick;
  reg [PHASE_BITS-1:0] phase;
  reg [8:0] bits;  // the start bit reaches the bottom when the byte is in
  wire level = synchroniser[1];
  wire at_stop = tick && !bits[0];

  assign data = bits[8:1];

  always @(posedge clk) begin
    synchroniser <= {synchroniser[0], rx};
    {tick, phase} <= busy ? {1'b0, phase} + PHASE_STEP[PHASE_BITS:0] : {1'b0, HEAD_START[PHASE_BITS-1:0]};
    valid <= busy && at_stop && level;
    framing_error <= busy && at_stop && !level;
    if (!busy) begin
      busy <= !level;
      at_start <= 1'b1;
      bits <= 9'h1ff;
    end else if (tick) begin
      at_start <= 1'b0;
      if (!bits[0] || at_start && level) busy <= 1'b0;  // a start bit that is gone by its middle was a glitch
      else bits <= {level, bits[8:1]};
    end
    if (rst) busy <= 1'b0;
  end
endmodule
`default_nettype wire
