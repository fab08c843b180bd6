`default_nettype none
// The octant's table of sines and cosines, as unsigned fractions. Latency: 2 + EXTRA.
// The top bits are not stored, which lets 17-bit entries fit two 16-bit RAMs: the cosine's is always set, and the
// sine's follows from its next bit.
module sa_sincos_rom #(
    parameter integer INDEX_BITS = 8,
    parameter integer BITS = 17,
    parameter integer EXTRA = 0,  // more registers, which let the first ones sit next to the RAM
    // 32 bits for each value, sine first. The entry after the last stands for the end of the octant.
    parameter [64*((1<<INDEX_BITS)+1)-1:0] ENTRIES = 0
) (
    input  wire                  clk,
    input  wire                  advance,
    input  wire [INDEX_BITS-1:0] index,
    input  wire                  diagonal,  // reads the entry after the last
    output reg  [      BITS-1:0] sin,
    output wire [      BITS-1:0] cos
);
  localparam integer COUNT = 1 << INDEX_BITS;

  reg [2*BITS-3:0] memory[0:COUNT-1];
  integer i;
  initial for (i = 0; i < COUNT; i = i + 1) memory[i] = {ENTRIES[64*i+32+:BITS-1], ENTRIES[64*i+:BITS-1]};

  reg [2*BITS-3:0] read;
  wire [2*BITS-3:0] word;
  wire in_upper_half, was_diagonal;
  sa_delay #(.WIDTH(2 * BITS - 2), .DEPTH(EXTRA)) word_delay (.clk(clk), .enable(advance), .d(read), .q(word));
  sa_delay #(.WIDTH(2), .DEPTH(1 + EXTRA)) flag_delay (
      .clk(clk), .enable(advance), .d({index[INDEX_BITS-1], diagonal}), .q({in_upper_half, was_diagonal})
  );

  reg [BITS-2:0] cos_low;
  always @(posedge clk) begin
    if (advance) begin
      read <= memory[index];
      // The upper half has sines from 0.38 to 0.71. The constants cost nothing: they become sets and resets.
      sin <= was_diagonal ? ENTRIES[64*COUNT+:BITS] : {in_upper_half && !word[BITS-2], word[BITS-2:0]};
      cos_low <= was_diagonal ? ENTRIES[64*COUNT+32+:BITS-1] : word[BITS-1+:BITS-1];
    end
  end
  assign cos = {1'b1, cos_low};
endmodule
`default_nettype wire
