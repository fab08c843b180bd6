`default_nettype none
// One coordinate: a register file with two read ports, and a 16-bit adder with a stored carry.
// Words above `top` are not kept up to date, and read as sign fill.
module sa_varprec_lane #(
    parameter integer LMAX = 8,
    parameter integer G    = 1
) (
    input  wire               clk,
    input  wire               load,
    input  wire [        2:0] length,
    input  wire [16*LMAX-1:0] operand,
    input  wire               preload,
    input  wire               subtract,         // this and source_negative count in the preload cycle
    input  wire               source_negative,
    input  wire               working,
    input  wire [        3:0] address,
    input  wire [        3:0] far_address,
    input  wire               step_ends,
    input  wire [        3:0] source_start,     // of the next step
    input  wire [        3:0] top,              // in the preload cycle, still that of the step before
    input  wire [       15:0] addend,           // already inverted for a subtraction
    input  wire               clear,            // store zero, and keep only the carry
    output wire [       15:0] near_word,
    output wire [       15:0] far_word,
    output reg                negative,
    output wire               settled,
    output wire               overflows,
    output wire [16*LMAX-1:0] value
);
  localparam integer WORDS = LMAX + G, TOP = WORDS - 1;

  // A step overwrites the words that its sign and top come from, so it reads with those that it started with.
  reg carry, addend_fill, started_negative, near_is_fill, far_is_fill;
  reg [3:0] started_top;
  wire [15:0] fill = {16{preload ? negative : started_negative}};
  wire [3:0] read_top = preload ? top : started_top;

  wire [16*WORDS-1:0] words;
  wire [255:0] readable = {{(256 - 16 * WORDS) {1'bx}}, words};
  assign near_word = near_is_fill ? fill : readable[{address, 4'd0}+:16];
  assign far_word = far_is_fill ? fill : readable[{far_address, 4'd0}+:16];
  assign value = words[16*G+:16*LMAX];

  wire [16:0] sum = {1'b0, near_word} + {1'b0, addend} + {16'd0, carry};
  wire [15:0] stored = clear ? 16'd0 : sum[15:0];
  assign settled = top != TOP[3:0] || sum[16] == addend_fill;
  assign overflows = working && address == TOP[3:0] && near_word[15] == addend[15] && sum[15] != addend[15];

  genvar i;
  generate
    for (i = 0; i < WORDS; i = i + 1) begin : g_word
      localparam integer SHORTEST_USER = TOP - i;
      wire [15:0] given;
      reg [15:0] word;
      if (i < G) begin : g_guard
        assign given = 16'd0;
      end else begin : g_operand
        wire is_used = {length, 1'b1} > {SHORTEST_USER[2:0], 1'b0};
        assign given = operand[16*(i-G)+:16] & {16{is_used}};
      end
      always @(posedge clk) if (load || working && address == i) word <= load ? given : stored;
      assign words[16*i+:16] = word;
    end
  endgenerate

  always @(posedge clk) begin
    carry <= preload ? subtract : sum[16];
    if (preload) {addend_fill, started_negative, started_top} <= {subtract ^ source_negative, negative, top};
    near_is_fill <= step_ends ? source_start > top : working && (near_is_fill || address == started_top);
    far_is_fill <= step_ends ? source_start >= top : far_is_fill || far_address == read_top;
    if (load) far_is_fill <= G == 0 && length == 0;
    if (load) negative <= operand[16*LMAX-1];
    else if (working && address == top) negative <= sum[15];
  end
endmodule
`default_nettype wire
