`default_nettype none
// Receive buffer in block RAM. It has no "full": a UART cannot be stopped, so the host keeps within its size, and an
// overrun shows as damaged frames. It needs four cycles between bytes.
module sa_byte_fifo #(
    parameter integer ADDRESS_BITS = 9
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       in_valid,
    input  wire [7:0] in_data,
    output reg        out_valid,
    input  wire       out_ready,
    output wire [7:0] out_data
);
  reg [ADDRESS_BITS-1:0] write_at, read_at;
  reg holds_bytes, fetching, taken;

  sa_link_ram #(.WIDTH(8), .ADDRESS_BITS(ADDRESS_BITS)) ram (
      .clk(clk), .write(in_valid), .write_at(write_at), .write_data(in_data),
      .read(1'b1), .read_at(read_at), .read_data(out_data)
  );

  always @(posedge clk) begin
    if (in_valid) write_at <= write_at + 1'b1;
    taken <= out_valid && out_ready;
    if (taken) read_at <= read_at + 1'b1;
    holds_bytes <= write_at != read_at && !taken;
    fetching <= holds_bytes && !taken && !out_valid;
    out_valid <= out_valid ? !out_ready : fetching && !taken;
    if (rst) {write_at, read_at, holds_bytes, fetching, taken, out_valid} <= 0;
  end
endmodule
`default_nettype wire
