`default_nettype none
// Turns bytes into a SLIP frame: escapes them, and follows the last one with the CRC and the end mark.
module sa_frame_tx (
    input  wire       clk,
    input  wire       rst,
    input  wire       in_put,     // for one cycle, while in_ready
    output wire       in_ready,
    input  wire [7:0] in_data,
    input  wire       in_last,
    output reg        out_valid,
    input  wire       out_ready,
    output wire [7:0] out_data
);
  `include "sa_link.vh"

  reg [31:0] crc;
  reg [7:0] held;
  reg [2:0] turns, trailer;  // trailer counts the four CRC bytes, then the end mark
  reg idle, turning, turned, sent, is_last, in_trailer, is_special, is_second_half;
  wire is_end = trailer[2];

  assign in_ready = idle;
  assign out_data = is_end ? SLIP_END : !is_special ? held : !is_second_half ? SLIP_ESC : held[0] ? SLIP_ESC_ESC : SLIP_ESC_END;

  always @(posedge clk) begin
    if (idle) begin
      {held, is_last} <= {in_data, in_last};
      {idle, turning} <= {!in_put, in_put};
    end
    // Eight turns feed the byte to the CRC, or in the trailer replace it with eight bits of the CRC.
    turned <= turning && turns == 7;
    if (turning) begin
      held <= {in_trailer ? !crc[0] : held[0], held[7:1]};
      crc <= crc_step(crc, !in_trailer && crc[0] != held[0]);
      turns <= turns + 1'b1;
      turning <= turns != 7;
    end
    if (turned) begin
      is_special <= !is_end && (held == SLIP_END || held == SLIP_ESC);
      is_second_half <= 1'b0;
      out_valid <= 1'b1;
    end

    sent <= out_valid && out_ready && (!is_special || is_second_half);
    if (out_valid && out_ready) begin
      is_second_half <= 1'b1;
      out_valid <= is_special && !is_second_half;
    end
    if (sent) begin
      {turning, in_trailer} <= {2{is_last && !is_end}};
      idle <= !is_last || is_end;
      trailer <= is_end ? 3'd0 : trailer + {2'b0, in_trailer};
    end
    if (is_end || rst) crc <= 32'hffffffff;
    if (rst) {idle, turning, turned, sent, out_valid, in_trailer, turns, trailer} <= {1'b1, 11'b0};
  end
endmodule
`default_nettype wire
