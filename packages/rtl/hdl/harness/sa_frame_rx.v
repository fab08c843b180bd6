`default_nettype none
// Turns SLIP bytes into tokens: a data byte, or the end of a frame with the verdict of its CRC.
module sa_frame_rx (
    input  wire       clk,
    input  wire       rst,
    input  wire       in_valid,
    output wire       in_ready,
    input  wire [7:0] in_data,
    output reg        out_valid,
    input  wire       out_taken,   // for one cycle, while out_valid
    output reg        out_end,
    output reg  [7:0] out_data,
    output reg        out_intact   // with out_end
);
  `include "sa_link.vh"
  localparam [31:0] RESIDUE = 32'hdebb20e3;  // what any message leaves behind when its own CRC follows it

  reg [31:0] crc;
  reg [2:0] turns;
  reg idle, loaded, turning, escaped, is_escape, restart;

  assign in_ready = idle;

  always @(posedge clk) begin
    loaded <= idle && in_valid;
    if (idle) begin
      idle <= !in_valid;
      out_end <= in_data == SLIP_END;
      is_escape <= in_data == SLIP_ESC;
      // A wrong byte after an escape needs no check of its own: it spoils the CRC, or stands for the right byte.
      out_data <= !escaped ? in_data : in_data[0] == SLIP_ESC_END[0] ? SLIP_END : SLIP_ESC;
    end
    if (loaded) begin
      escaped <= is_escape;
      idle <= is_escape;
      out_valid <= out_end;
      turning <= !is_escape && !out_end;
    end
    // Eight turns feed the byte to the CRC and leave it as it was.
    if (turning) begin
      out_data <= {out_data[0], out_data[7:1]};
      crc <= crc_step(crc, crc[0] ^ out_data[0]);
      turns <= turns + 1'b1;
      turning <= turns != 7;
      out_valid <= turns == 7;
    end
    if (out_taken) {out_valid, idle} <= 2'b01;

    out_intact <= crc == RESIDUE;
    restart <= out_taken && out_end || rst;
    if (restart) crc <= 32'hffffffff;
    if (rst) {idle, loaded, turning, escaped, out_valid, turns} <= {1'b1, 7'b0};
  end
  wire unused = &SLIP_ESC_ESC;
endmodule
`default_nettype wire
