`default_nettype none
// The way of every operand to the core: through a ring of 256 in block RAM. With `replay` high the whole ring goes
// round, oldest first, as fast as the core takes it.
module sa_replay #(
    parameter integer WIDTH = 32
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             flush,
    input  wire             store,   // writes the operand, and sends it on once
    input  wire [WIDTH-1:0] operand,
    input  wire             replay,
    output reg              out_valid,
    input  wire             out_ready,
    output wire [WIDTH-1:0] out_data
);
  reg [7:0] position;
  reg wanted, fetched_valid;
  wire advance = out_ready || !out_valid;

  sa_link_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(8)) ring (
      .clk(clk), .write(store), .write_at(position), .write_data(operand),
      .read(advance), .read_at(position), .read_data(out_data)
  );

  always @(posedge clk) begin
    wanted <= store || replay || wanted && !advance;
    if (advance) begin
      {fetched_valid, out_valid} <= {wanted, fetched_valid};
      if (wanted) position <= position + 1'b1;
    end
    if (flush) {wanted, fetched_valid, out_valid} <= 0;
    if (rst) position <= 0;
  end
endmodule
`default_nettype wire
