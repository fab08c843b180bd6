`default_nettype none
// Absolute values, then five vectoring micro-rotations with no angle path. Both outputs have G fraction bits.
module sa_magnitude_stages #(
    parameter integer       G          = 2,
    parameter         [5:0] REGISTERED = 6'b111111
) (
    input  wire          clk,
    input  wire          advance,
    input  wire [  11:0] x,
    input  wire [  11:0] y,
    output wire [12+G:0] length,  // with the gain left in
    output wire [ 8+G:0] residue  // what is left of |y|, in ones' complement
);
  `include "sa_family.vh"

  // Sizes ahead of a stage. A shift brings that many more fraction bits, and y halves until it is at most 272.
  function integer fraction_bits(input integer stage);
    fraction_bits = stage * (stage - 1) / 2 < G ? stage * (stage - 1) / 2 : G;
  endfunction
  function integer y_integer_bits(input integer stage);
    y_integer_bits = stage == 0 ? 12 : stage == 5 ? 9 : 13 - stage;
  endfunction

  wire [11:0] x_size, y_size, x_first, y_first;
  sa_negate #(.WIDTH(12)) x_absolute (.value(x), .negate(x[11]), .result(x_size));
  sa_negate #(.WIDTH(12)) y_absolute (.value(y), .negate(y[11]), .result(y_size));
  sa_delay #(.WIDTH(24), .DEPTH(REGISTERED[0] ? 1 : 0)) sizes (
      .clk(clk), .enable(advance), .d({x_size, FOLDED != 0 ? ~y_size : y_size}), .q({x_first, y_first})
  );

  genvar i;
  generate
    for (i = 0; i < 5; i = i + 1) begin : g_stage
      localparam integer FRAC = fraction_bits(i), OUT_FRAC = fraction_bits(i + 1);
      localparam integer Y_INT = y_integer_bits(i), Y_OUT_INT = y_integer_bits(i + 1);
      wire [12+FRAC:0] x_in;
      wire [Y_INT+FRAC:0] y_in;
      wire [12+OUT_FRAC:0] x_next, x_out;
      wire [Y_OUT_INT+OUT_FRAC:0] y_next, y_out;

      if (i == 0) begin : g_first
        assign {x_in, y_in} = {1'b0, x_first, FOLDED != 0, y_first};
      end else begin : g_later
        assign {x_in, y_in} = {g_stage[i-1].x_out, g_stage[i-1].y_out};
      end

      sa_vector_step #(
          .SHIFT(i), .X_INT(13), .X_FRAC(FRAC), .X_OUT_FRAC(OUT_FRAC),
          .Y_INT(Y_INT), .Y_FRAC(FRAC), .Y_OUT_INT(Y_OUT_INT), .Y_OUT_FRAC(OUT_FRAC), .FOLDED(FOLDED)
      ) step (
          .x(x_in), .y(y_in), .x_out(x_next), .y_out(y_next)
      );

      sa_delay #(.WIDTH(14 + Y_OUT_INT + 2 * OUT_FRAC), .DEPTH(REGISTERED[i+1] ? 1 : 0)) register (
          .clk(clk), .enable(advance), .d({x_next, y_next}), .q({x_out, y_out})
      );
    end
  endgenerate

  assign length  = g_stage[4].x_out;
  assign residue = g_stage[4].y_out[8+G:0] ^ {(9 + G) {FOLDED != 0 || g_stage[4].y_out[9+G]}};
endmodule
`default_nettype wire
