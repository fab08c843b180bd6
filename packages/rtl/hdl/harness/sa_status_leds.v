`default_nettype none
// Heartbeat, traffic and fault on up to three LEDs, and the slow tick of the watchdog.
// With two LEDs, traffic makes the heartbeat flicker. With one, a fault also holds it on.
module sa_status_leds #(
    parameter integer LEDS           = 3,
    parameter integer HEARTBEAT_BITS = 24,  // a beat takes 2^HEARTBEAT_BITS cycles
    parameter integer WATCHDOG_BITS  = 8    // HEARTBEAT_BITS at most
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            byte_seen,
    input  wire            fault_seen,
    input  wire            clear_fault,
    output reg             watchdog_tick,
    output wire [LEDS-1:0] lit
);
  reg [HEARTBEAT_BITS-1:0] uptime;
  reg traffic, fault, watchdog_phase;
  wire heartbeat = uptime[HEARTBEAT_BITS-1];
  wire flicker = uptime[HEARTBEAT_BITS-4];
  wire activity = traffic ? flicker : heartbeat;
  wire [2:0] choices = LEDS == 3 ? {fault, traffic, heartbeat} : LEDS == 2 ? {1'b0, fault, activity} : {2'b0, fault || activity};
  wire unused = &choices;

  assign lit = choices[LEDS-1:0];

  reg flicker_before, byte_lately;
  always @(posedge clk) begin
    uptime <= uptime + 1'b1;
    watchdog_phase <= uptime[WATCHDOG_BITS-1];
    watchdog_tick <= watchdog_phase && !uptime[WATCHDOG_BITS-1];
    flicker_before <= flicker;
    if (flicker_before && !flicker) {traffic, byte_lately} <= {byte_lately, 1'b0};
    if (byte_seen) {traffic, byte_lately} <= 2'b11;
    if (clear_fault) fault <= 1'b0;
    if (fault_seen) fault <= 1'b1;
    if (rst) {uptime, traffic, byte_lately, fault} <= 0;
  end
endmodule
`default_nettype wire
