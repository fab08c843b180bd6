`default_nettype none
// The bytes of the reply to Identify. Latency: 2 cycles at most.
module sa_identity #(
    parameter integer BYTES = 2,
    parameter integer ADDRESS_BITS = 9,
    parameter [8*BYTES-1:0] CONTENT = "{}"
) (
    input  wire                    clk,
    input  wire [ADDRESS_BITS-1:0] address,
    output reg  [             7:0] data
);
`ifdef SHIFTADD_ECP5
  // Block RAM is too slow here (see sa_link_ram), and so is one stage of logic. The first stage picks a row of 8 bytes.
  localparam [(8<<ADDRESS_BITS)-1:0] PADDED = CONTENT;
  reg [63:0] row;
  always @(posedge clk) begin
    row  <= PADDED[{address[ADDRESS_BITS-1:3], 6'b0}+:64];
    data <= row[{address[2:0], 3'b0}+:8];
  end
`else
  (* rom_style = "block" *) reg [7:0] bytes[0:(1<<ADDRESS_BITS)-1];
  integer i;
  initial for (i = 0; i < BYTES; i = i + 1) bytes[i] = CONTENT[8*i+:8];
  always @(posedge clk) data <= bytes[address];
`endif
endmodule
`default_nettype wire
