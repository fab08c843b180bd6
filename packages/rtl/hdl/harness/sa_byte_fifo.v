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
    output reg  [7:0] out_data
);
  (* no_rw_check *) reg [7:0] bytes[0:(1<<ADDRESS_BITS)-1];
  reg [ADDRESS_BITS-1:0] write_at, read_at;
  reg [7:0] fetched;
  reg holds_bytes, fetching, taken;

  always @(posedge clk) begin
    if (in_valid) begin
      bytes[write_at] <= in_data;
      write_at <= write_at + 1'b1;
    end
    // Two registers after the RAM: one is its own, the other follows the multiplexer between its blocks.
    fetched <= bytes[read_at];
    out_data <= fetched;

    taken <= out_valid && out_ready;
    if (taken) read_at <= read_at + 1'b1;
    holds_bytes <= write_at != read_at && !taken;
    fetching <= holds_bytes && !taken && !out_valid;
    out_valid <= out_valid ? !out_ready : fetching && !taken;
    if (rst) {write_at, read_at, holds_bytes, fetching, taken, out_valid} <= 0;
  end
endmodule
`default_nettype wire
