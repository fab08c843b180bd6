`default_nettype none
// The addend of the z lane, a word per cycle. The first third of the angles come from a block RAM. After that
// atan(2^-i) is 2^-i to the last bit, and a single bit in a shift register stands in for the table.
module sa_varprec_angles #(
    parameter integer LMAX = 8,
    parameter integer G    = 1
) (
    input  wire        clk,
    input  wire        load,
    input  wire [ 2:0] base,
    input  wire        preload,
    input  wire        step_ends,
    input  wire [ 3:0] address,
    input  wire        next_rotates,
    input  wire [ 7:0] next_shift,
    input  wire        next_in_table,
    input  wire        subtract,       // counts in the preload cycle
    input  wire        half,           // give half a unit of the lowest result word
    output wire [15:0] addend
);
  localparam integer WORDS = LMAX + G, TOP = WORDS - 1, ROWS = (16 * LMAX + 2) / 3 + 1;
  localparam integer POINT = 160;
  localparam [POINT:0] ONE = {1'b1, {POINT{1'b0}}};

  // atan(1/divisor). sa_angles.vh has the same series, but at half this precision.
  function [POINT:0] arctangent(input [POINT:0] divisor);
    reg [POINT:0] power, odd;
    begin
      arctangent = 0;
      odd = 1;
      for (power = ONE / divisor; power != 0; power = power / (divisor * divisor)) begin
        arctangent = odd[1] ? arctangent - power / odd : arctangent + power / odd;
        odd = odd + 2;
      end
    end
  endfunction

  // Each angle is rounded to nine words, of which a row keeps the top ones.
  function [16*WORDS-1:0] row_of(input integer shift);
    reg [POINT:0] angle;
    begin
      if (shift == 0) angle = 4 * arctangent(5) - arctangent(239);
      else angle = arctangent(ONE >> POINT - shift);
      angle = (angle + (ONE >> 143)) >> POINT + 2 - 16 * WORDS;
      row_of = angle[16*WORDS-1:0];
    end
  endfunction

  reg [15:0] rom[0:511];
  genvar row, word;
  generate
    for (row = 0; row < ROWS; row = row + 1) begin : g_row
      localparam [16*WORDS-1:0] ANGLE = row_of(row);
      for (word = 0; word < WORDS; word = word + 1) begin : g_word
        initial rom[WORDS*row+word] = ANGLE[16*word+:16];
      end
    end
  endgenerate

  reg [8:0] next_row, rom_address;
  reg [15:0] rom_word, moving_bit;
  reg [3:0] bit_word;
  reg from_table, from_bit, subtracting;

  assign addend = ((from_table ? rom_word : 16'd0) | (from_bit && address == bit_word ? moving_bit : 16'd0)
                   | {half, 15'd0}) ^ {16{subtracting}};

  always @(posedge clk) begin
    rom_word <= rom[rom_address];
    rom_address <= step_ends ? next_row + {6'd0, base} : rom_address + 9'd1;
    if (preload) begin
      {from_table, from_bit} <= {next_rotates && next_in_table, next_rotates && !next_in_table};
      subtracting <= subtract;
      bit_word <= TOP[3:0] - next_shift[7:4] - {3'd0, &next_shift[3:0]};
      if (next_rotates) {next_row, moving_bit} <= {next_row + WORDS[8:0], moving_bit[0], moving_bit[15:1]};
    end
    if (load) {next_row, moving_bit} <= {9'd0, 16'h8000};
  end
endmodule
`default_nettype wire
