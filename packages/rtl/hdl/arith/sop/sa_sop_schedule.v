`default_nettype none
// Handshake of a pipeline that moves as a whole, and takes a record at most every STEPS cycles.
module sa_sop_schedule #(
    parameter integer STEPS   = 4,
    parameter integer LATENCY = 9   // STEPS or more
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             in_valid,
    output wire             in_ready,
    output wire             out_valid,
    input  wire             out_ready,
    output wire             advance,    // enables every data register
    output wire             idle,       // a record may start
    output wire [LATENCY:0] age         // bit i: a record started i cycles ago
);
  reg [LATENCY:1] started;
  reg busy;
  assign idle      = STEPS == 1 || !busy;
  assign age       = {started, in_valid && idle};
  assign out_valid = age[LATENCY];
  assign advance   = out_ready || !out_valid;
  assign in_ready  = advance && idle;

  always @(posedge clk) begin
    if (advance) {started, busy} <= {age[LATENCY-1:0], busy ? !age[STEPS-1] : in_valid};
    if (rst) {started, busy} <= {(LATENCY + 1) {1'b0}};
  end
endmodule
`default_nettype wire
