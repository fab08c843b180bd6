`default_nettype none
// As sa_delay, but a long line is a ring in RAM instead of a flip-flop per bit and cycle.
// Reset sets the ring's pointers, and so spoils what the line holds.
module sa_delay_ram #(
    parameter integer WIDTH = 16,
    parameter integer DEPTH = 16
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             enable,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
  generate
    if (DEPTH < 8 || WIDTH * DEPTH < 64) begin : g_registers
      wire unused = rst;
      sa_delay #(.WIDTH(WIDTH), .DEPTH(DEPTH)) registers (.clk(clk), .enable(enable), .d(d), .q(q));
    end else begin : g_ring
      localparam integer BITS = $clog2(DEPTH - 1), LAG = DEPTH - 2;

      // An ECP5 block RAM is too slow to read.
`ifdef SHIFTADD_ECP5
      (* no_rw_check, ram_style = "distributed" *)
`else
      (* no_rw_check, ram_style = "block" *)
`endif
      reg [WIDTH-1:0] ring[0:(1<<BITS)-1];
      reg [BITS-1:0] head, tail;
      reg [WIDTH-1:0] oldest, held;
      assign q = held;

      always @(posedge clk) begin
        if (enable) begin
          ring[head] <= d;
          {oldest, held} <= {ring[tail], oldest};
          {head, tail} <= {head + 1'b1, tail + 1'b1};
        end
        if (rst) {head, tail} <= {{BITS{1'b0}}, -LAG[BITS-1:0]};
      end
    end
  endgenerate
endmodule
`default_nettype wire
