`default_nettype none
// The input register of sa_float. It can repeat a record, so that the pipeline behind it shows a divider the same
// divisor for REPEATS more cycles, and no stage has to wait. Only the last copy is valid.
module sa_float_issue #(
    parameter integer WIDTH   = 16,
    parameter integer REPEATS = 8
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             advance,
    input  wire             in_valid,
    output wire             in_ready,
    input  wire             is_slow,
    input  wire [WIDTH-1:0] given,
    output wire             valid,
    output reg              is_copy,
    output reg  [WIDTH-1:0] record
);
  localparam integer BITS = $clog2(REPEATS + 1);

  reg full, holding;
  reg [BITS-1:0] left;
  assign in_ready = advance && !holding;
  assign valid = full && !holding;

  always @(posedge clk) begin
    if (advance) begin
      is_copy <= holding;
      left <= holding ? left - 1'b1 : REPEATS[BITS-1:0];
      holding <= holding ? left != 1 : in_valid && is_slow;
    end
    if (in_ready) {full, record} <= {in_valid, given};
    if (rst) {full, holding} <= 2'b00;
  end
endmodule
`default_nettype wire
