`default_nettype none
// Word-serial circular CORDIC with the gain removed, on 16 to 128 bits chosen per operand. After Saez et al., DCIS'98.
// x, y and z (radians) are signed with 2 integer bits. An operand uses the top 16 * (in_length + 1) bits of each
// wire; the bits below are ignored on the way in and zero on the way out. The latency depends on the data.
module sa_varprec #(
    parameter integer LMAX  = 8,  // most words of 16 bits
    parameter integer G     = 1,  // guard words
    parameter integer EARLY = 1   // 1: a step ends once its remaining words cannot change
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               in_valid,
    output wire               in_ready,
    input  wire [16*LMAX-1:0] in_x,
    input  wire [16*LMAX-1:0] in_y,
    input  wire [16*LMAX-1:0] in_z,
    input  wire [        2:0] in_length,     // words, less one
    input  wire               in_vectoring,  // 0 turns (x, y) by z; 1 turns it onto the x axis and adds its angle to z
    output wire               out_valid,
    input  wire               out_ready,
    output wire [16*LMAX-1:0] out_x,
    output wire [16*LMAX-1:0] out_y,
    output wire [16*LMAX-1:0] out_z,
    output wire               out_invalid,
    output wire               out_overflow   // z does not fit, in vectoring
);
  // Values are aligned at the top word, so a short operand simply starts at a higher one.
  localparam integer WORDS = LMAX + G, TOP = WORDS - 1, LONGEST = LMAX - 1;

  // At or beyond 1.625 either way, from the five leading bits.
  function is_large(input [4:0] leading);
    is_large = (leading[4] ^ leading[3]) && (leading[4] ? leading[2:0] < 3'd3 : leading[2:0] >= 3'd5);
  endfunction

  generate
    case (1'b1)
      LMAX < 1 || LMAX > 8: begin : g_stop LMAX_must_be_1_to_8 stop (); end
      G < 0 || G > 1: begin : g_stop G_must_be_0_to_1 stop (); end
      EARLY < 0 || EARLY > 1: begin : g_stop EARLY_must_be_0_to_1 stop (); end
      default: begin : g_core
        wire too_long = {1'b0, in_length} >= LMAX[3:0];
        wire [2:0] length = too_long ? LONGEST[2:0] : in_length;
        wire preload, working, at_base, step_ends, next_scales, next_rotates, next_subtracts, scaling, rounding;
        wire [7:0] next_shift;
        wire [3:0] address, far_address, source_start, bit_shift, shrunk_top;
        wire [2:0] base, settled, overflows, negative, subtract, source_negative;
        wire next_in_table;

        sa_varprec_control #(.LMAX(LMAX), .G(G), .EARLY(EARLY)) control (
            .clk(clk), .rst(rst), .in_valid(in_valid), .idle(in_ready), .in_length(length),
            .done(out_valid), .out_ready(out_ready), .settled(&settled), .base(base),
            .preload(preload), .working(working), .at_base(at_base), .step_ends(step_ends),
            .address(address), .far_address(far_address), .bit_shift(bit_shift), .shrunk_top(shrunk_top),
            .source_start(source_start),
            .scaling(scaling), .rounding(rounding), .next_shift(next_shift), .next_scales(next_scales),
            .next_rotates(next_rotates), .next_subtracts(next_subtracts), .next_in_table(next_in_table)
        );

        // Lanes 0, 1 and 2 are x, y and z. The step that is neither a scaling nor a rotation rounds the results.
        reg vectoring, out_of_domain, z_wrapped;
        wire anticlockwise = vectoring ? negative[1] : !negative[2];
        wire next_rounds = !next_scales && !next_rotates;
        assign subtract = next_rotates ? {anticlockwise, !anticlockwise, anticlockwise}
                                       : {1'b0, {2{next_scales && next_subtracts}}};
        assign source_negative = {1'b0, next_scales ? negative[1:0] : {negative[0], negative[1]} & {2{next_rotates}}};

        wire [48*LMAX-1:0] operands = {in_z, in_y, in_x};
        wire [48*LMAX-1:0] results;
        wire [47:0] near_word, far_word, addend;
        assign {out_z, out_y, out_x} = results;

        genvar lane;
        for (lane = 0; lane < 3; lane = lane + 1) begin : g_lane
          wire shrinks = lane == 1 ? vectoring : lane == 2 && !vectoring;
          sa_varprec_lane #(.LMAX(LMAX), .G(G)) file_and_adder (
              .clk(clk), .load(in_ready), .length(length), .operand(operands[16*LMAX*lane+:16*LMAX]),
              .preload(preload), .subtract(subtract[lane]), .source_negative(source_negative[lane]),
              .working(working), .address(address), .far_address(far_address), .top(shrinks ? shrunk_top : TOP[3:0]),
              .step_ends(step_ends), .source_start(source_start),
              .addend(addend[16*lane+:16]), .clear(G != 0 && rounding && at_base),
              .near_word(near_word[16*lane+:16]), .far_word(far_word[16*lane+:16]), .negative(negative[lane]),
              .settled(settled[lane]), .overflows(overflows[lane]), .value(results[16*LMAX*lane+:16*LMAX])
          );
        end

        // A scaling step adds a value to itself, and a rotation adds the other one.
        for (lane = 0; lane < 2; lane = lane + 1) begin : g_shifter
          wire from_itself = preload ? next_scales : scaling;
          sa_varprec_shifter #(.G(G)) shifter (
              .clk(clk), .preload(preload), .subtract(subtract[lane]), .round(preload ? next_rounds : rounding),
              .near_word(from_itself ? near_word[16*lane+:16] : near_word[16*(1-lane)+:16]),
              .far_word(from_itself ? far_word[16*lane+:16] : far_word[16*(1-lane)+:16]),
              .bit_shift(bit_shift), .addend(addend[16*lane+:16])
          );
        end

        sa_varprec_angles #(.LMAX(LMAX), .G(G)) angles (
            .clk(clk), .load(in_ready), .base(base), .preload(preload), .step_ends(step_ends), .address(address),
            .next_rotates(next_rotates), .next_shift(next_shift), .next_in_table(next_in_table),
            .subtract(subtract[2]), .half(G != 0 && rounding && at_base), .addend(addend[47:32])
        );
        wire unused = &{near_word[47:32], far_word[47:32]};

        // The rotations reach 1.7433 rad, and 223/128 is just inside that.
        wire [7:0] z_size = in_z[16*LMAX-2-:8] ^ {8{in_z[16*LMAX-1]}};
        always @(posedge clk) begin
          if (in_ready) begin
            vectoring <= in_vectoring;
            out_of_domain <= too_long || (in_vectoring ? in_x[16*LMAX-1] : z_size >= 8'd223);
            z_wrapped <= 1'b0;
          end else begin
            out_of_domain <= out_of_domain || overflows[0] || overflows[1] && !vectoring;
            z_wrapped <= z_wrapped ^ (overflows[2] && vectoring);  // z may leave its range and come back
          end
        end

        wire too_short = vectoring && out_x[16*LMAX-1-:8] == 0;
        assign out_invalid = out_of_domain || too_short || is_large(out_x[16*LMAX-1-:5])
                             || is_large(out_y[16*LMAX-1-:5]);
        assign out_overflow = z_wrapped;
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
