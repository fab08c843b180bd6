`default_nettype none
// The sequence of steps: scalings, micro-rotations, and one pass that rounds. A step is a preload cycle and then one
// cycle per word from `base` up. The next_ outputs describe the step that the coming preload starts.
module sa_varprec_control #(
    parameter integer LMAX  = 8,
    parameter integer G     = 1,
    parameter integer EARLY = 1
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       in_valid,
    output reg        idle,
    input  wire [2:0] in_length,
    output reg        done,
    input  wire       out_ready,
    input  wire       settled,         // no lane's carry can change a higher word
    output reg  [2:0] base,            // the operand's lowest word
    output reg        preload,
    output reg        working,
    output reg        at_base,
    output wire       step_ends,
    output reg  [3:0] address,         // the word being added to; in a preload, the first word of the source
    output reg  [3:0] far_address,     // the source word to fetch
    output wire [3:0] source_start,
    output reg  [3:0] bit_shift,
    output reg  [3:0] shrunk_top,      // the top word of the value that is driven to zero
    output reg        scaling,
    output reg        rounding,
    output reg  [7:0] next_shift,
    output reg        next_scales,
    output reg        next_rotates,
    output reg        next_subtracts,  // of a scaling
    output wire       next_in_table    // of a rotation: its angle is not yet a single bit
);
  localparam integer TOP = LMAX + G - 1, LONGEST = LMAX - 1;

  // The last rotation whose angle comes from the table, by length: a third of the bits.
  function [63:0] table_limits(input [7:0] word_bits);
    integer words;
    for (words = 1; words <= 8; words = words + 1)
      table_limits[8*(words-1)+:8] = (word_bits * words[7:0] + 8'd2) / 8'd3;
  endfunction
  localparam [63:0] TABLE_LIMITS = table_limits(16);

  reg [2:0] length;
  reg [5:0] scalings;  // fetched so far
  reg [3:0] last_word;  // above this one, every addend is sign fill
  wire [7:0] factor_shift;
  wire factor_subtracts, no_factor_left;

  sa_varprec_factors #(.G(G)) factors (
      .length(length), .index(scalings), .shift(factor_shift), .subtracts(factor_subtracts), .none(no_factor_left)
  );

  wire [2:0] in_base = LONGEST[2:0] - in_length;
  wire [3:0] word_shift = next_shift[7:4];
  assign source_start = {1'b0, base} + word_shift;
  wire [3:0] source_top = EARLY != 0 ? TOP[3:0] - word_shift : TOP[3:0];
  wire [7:0] last_shift = G != 0 ? {{1'b0, length} + 4'd1, 4'd0} : {1'b0, length, 4'd14};
  assign next_in_table = next_shift <= TABLE_LIMITS[{length, 3'b000}+:8];

  wire at_top = address == TOP[3:0];
  assign step_ends = working && (at_top || EARLY != 0 && address >= last_word && settled);

  always @(posedge clk) begin
    at_base <= preload;
    if (idle) begin
      {length, base, shrunk_top} <= {in_length, in_base, TOP[3:0]};
      {address, far_address} <= {1'b0, in_base, {1'b0, in_base} + 4'd1};
      // Every length starts with the factor 1 - 1/2.
      {next_scales, next_rotates, next_subtracts, next_shift, scalings} <= {3'b101, 8'd1, 6'd1};
    end else begin
      address <= step_ends ? source_start : preload ? {1'b0, base} : address + 4'd1;
      far_address <= step_ends ? source_start + 4'd1 : far_address + 4'd1;
      if (preload) begin
        {scaling, rounding} <= {next_scales, !next_scales && !next_rotates};
        {bit_shift, last_word} <= {next_shift[3:0], source_top};
        shrunk_top <= next_rotates ? source_top : TOP[3:0];
        next_subtracts <= factor_subtracts;
        scalings <= scalings + 6'd1;
        if (next_scales) begin
          {next_scales, next_rotates} <= {!no_factor_left, no_factor_left};
          next_shift <= no_factor_left ? 8'd0 : factor_shift;
        end else if (next_rotates) begin
          next_rotates <= next_shift != last_shift;
          next_shift <= next_shift == last_shift ? 8'd0 : next_shift + 8'd1;
        end
      end
    end

    idle <= idle ? !in_valid : done && out_ready;
    preload <= idle && in_valid || step_ends && !rounding;
    working <= preload || working && !step_ends;
    done <= done ? !out_ready : working && at_top && rounding;
    if (rst) {idle, preload, working, done} <= 4'b1000;
  end
endmodule
`default_nettype wire
