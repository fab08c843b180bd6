`default_nettype none
// 8N1 transmitter that leaves no gap between bytes. A bit lasts 2^PHASE_BITS / PHASE_STEP clocks.
module sa_uart_tx #(
    parameter integer PHASE_BITS = 2,
    parameter integer PHASE_STEP = 1
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       valid,
    output wire       ready,
    input  wire [7:0] data,
    output wire       tx
);
  reg [PHASE_BITS-1:0] phase;
  reg [9:0] bits;
  reg busy, tick;
  reg low = 1'b0;  // inverted, so that the line idles from the moment the FPGA is loaded

  assign ready = !busy;
  assign tx = !low;

  always @(posedge clk) begin
    {tick, phase} <= {1'b0, phase} + PHASE_STEP[PHASE_BITS:0];
    if (!busy) begin
      busy <= valid;
      bits <= {1'b1, data, 1'b0};
    end else if (tick) begin
      busy <= bits[9:1] != 0;
      bits <= bits >> 1;
      low  <= !bits[0];
    end
    if (rst) {busy, low, phase} <= 0;
  end
endmodule
`default_nettype wire
