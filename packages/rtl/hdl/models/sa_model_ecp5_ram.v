`default_nettype none
// A DP16KD as Yosys and sa_link_ram use it: one clock, no chip selects. Yosys has no model of its own.
// A 36-bit port borrows the data pins of the other: A then writes, and B reads.
module sa_model_ecp5_ram #(
    parameter integer DATA_WIDTH_A = 18,
    parameter integer DATA_WIDTH_B = 18,
    parameter integer WHILE_WRITING_A = 0,  // the port's output: 0 holds, 1 is the new word, 2 the old one
    parameter integer WHILE_WRITING_B = 0,
    parameter integer OUTPUT_REGISTER_B = 0,
    parameter CONTENT = "content.hex"
) (
    input  wire        CLK,
    input  wire        CEA, WEA, RSTA, CEB, WEB, RSTB, OCEB,
    input  wire [13:0] ADA, ADB,
    input  wire [17:0] DIA, DIB,
    output wire [17:0] DOA, DOB
);
  reg [35:0] rows[0:511];
  reg [35:0] out_a = 0, out_b = 0, registered_b = 0;
  wire [35:0] pins_b = OUTPUT_REGISTER_B != 0 ? registered_b : out_b;
  initial $readmemh(CONTENT, rows);

  // A row is four 9-bit bytes. Ports narrower than a byte use 8 of its bits.
  function [5:0] offset(input [4:0] address, input integer width);
    case (width)
      36: offset = 0;
      18: offset = address[4] ? 18 : 0;
      9: offset = 6'd9 * {4'b0, address[4:3]};
      default: offset = 6'd9 * {4'b0, address[4:3]} + {3'b0, address[2:0] & -width[2:0]};
    endcase
  endfunction
  // On wide ports the lowest address pins enable the bytes.
  function [35:0] enables(input [4:0] address, input integer width);
    enables = (~({36{1'b1}} << width) & (width < 18 ? {36{1'b1}} : {{9{address[3]}}, {9{address[2]}}, {9{address[1]}}, {9{address[0]}}}))
              << offset(address, width);
  endfunction
  function [35:0] written(input [35:0] old, input [35:0] data, input [4:0] address, input integer width);
    written = old & ~enables(address, width) | data << offset(address, width) & enables(address, width);
  endfunction

  wire [35:0] old_a = rows[ADA[13:5]], old_b = rows[ADB[13:5]];
  wire [35:0] new_a = written(old_a, {DIB, DIA}, ADA[4:0], DATA_WIDTH_A);
  wire [35:0] new_b = written(CEA && WEA && ADA[13:5] == ADB[13:5] ? new_a : old_b, {18'b0, DIB}, ADB[4:0], DATA_WIDTH_B);

  always @(posedge CLK) begin
    if (CEA && WEA) rows[ADA[13:5]] <= new_a;
    if (CEB && WEB) rows[ADB[13:5]] <= new_b;
    if (CEA && (!WEA || WHILE_WRITING_A != 0)) out_a <= (WEA && WHILE_WRITING_A == 1 ? new_a : old_a) >> offset(ADA[4:0], DATA_WIDTH_A);
    if (CEB && (!WEB || WHILE_WRITING_B != 0)) out_b <= (WEB && WHILE_WRITING_B == 1 ? new_b : old_b) >> offset(ADB[4:0], DATA_WIDTH_B);
    if (OCEB) registered_b <= out_b;
    if (RSTA) out_a <= 0;
    if (RSTB) out_b <= 0;
  end

  assign {DOB, DOA} = DATA_WIDTH_B == 36 ? pins_b : {pins_b[17:0], out_a[17:0]};
  wire unused = &out_a;
endmodule
`default_nettype wire
