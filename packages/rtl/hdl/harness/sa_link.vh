// SLIP framing (RFC 1055) and the CRC-32 of zlib, one bit at a time. Include inside a module.
localparam [7:0] SLIP_END = 8'hc0, SLIP_ESC = 8'hdb, SLIP_ESC_END = 8'hdc, SLIP_ESC_ESC = 8'hdd;

function [31:0] crc_step(input [31:0] remainder, input feedback);
  crc_step = (remainder >> 1) ^ ({32{feedback}} & 32'hedb88320);
endfunction
