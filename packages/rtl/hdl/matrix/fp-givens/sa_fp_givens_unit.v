`default_nettype none
// The Givens rotation unit: one pair of floats per clock. A pair with in_vectoring is turned onto the x axis, and
// every pair after it gets the same rotation. Rows may have any length, and the first pair must be a vectoring one.
// Latency: 6 + micro-rotations + factors of the gain.
module sa_fp_givens_unit #(
    parameter integer HUB = 1,
    parameter integer EW  = 8,
    parameter integer M   = 24,
    parameter integer N   = 26
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            in_valid,
    output wire            in_ready,
    input  wire            in_vectoring,
    input  wire [EW+M-1:0] in_x,
    input  wire [EW+M-1:0] in_y,
    output wire            out_valid,
    input  wire            out_ready,
    output wire [EW+M-1:0] out_x,
    output wire [EW+M-1:0] out_y,
    output wire            out_invalid,
    output wire            out_overflow
);
  `include "sa_squared_gain.vh"
  localparam integer ITER = HUB != 0 ? N - 2 : N - 3;

  // The squared gain after one more factor 1 +- 2^-s, on the side that leads towards 1.
  function [127:0] corrected(input [127:0] square, input integer s);
    corrected = square + (square >> 2 * s) + (square < GAIN_ONE ? square >> s - 1 : -(square >> s - 1));
  endfunction
  function [127:0] miss(input [127:0] square);
    miss = square < GAIN_ONE ? GAIN_ONE - square : square - GAIN_ONE;
  endfunction
  // {count, LOWER, RAISE}: a factor is taken if it does better than the next smaller one.
  function [159:0] choose_factors(input [127:0] squared);
    reg [127:0] square;
    integer s;
    begin
      choose_factors = 0;
      square = squared >> 2;
      for (s = 1; s <= N + 1; s = s + 1)
        if (miss(corrected(square, s)) < miss(corrected(square, s + 1))) begin
          choose_factors[square<GAIN_ONE?s : 64+s] = 1'b1;
          choose_factors[159:128] = choose_factors[159:128] + 1;
          square = corrected(square, s);
        end
    end
  endfunction
  localparam [159:0] FACTORS = choose_factors(squared_gain(ITER));
  localparam integer LATENCY = 6 + ITER + FACTORS[159:128];

  wire advance;
  sa_pipeline #(.LATENCY(LATENCY)) handshake (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  wire [EW-1:0] x_exponent = in_x[M-1+:EW], y_exponent = in_y[M-1+:EW];
  wire [EW-1:0] exponent;
  sa_delay #(.WIDTH(EW), .DEPTH(LATENCY - 2)) exponent_delay (
      .clk(clk), .enable(advance), .d(x_exponent > y_exponent ? x_exponent : y_exponent), .q(exponent)
  );
  sa_delay #(.DEPTH(2)) invalid_delay (.clk(clk), .enable(advance), .d(&exponent), .q(out_invalid));

  wire [N+1:0] x[0:ITER], y[0:ITER];
  wire vectoring[0:ITER];
  wire [N-1:0] x_aligned, y_aligned;
  wire unused = vectoring[ITER];
  assign x[0] = {{2{x_aligned[N-1]}}, x_aligned};
  assign y[0] = {{2{y_aligned[N-1]}}, y_aligned};
  sa_delay #(.DEPTH(2)) vectoring_delay (.clk(clk), .enable(advance), .d(in_valid && in_vectoring), .q(vectoring[0]));

  sa_fp_givens_input #(.HUB(HUB), .EW(EW), .M(M), .N(N)) x_input (
      .clk(clk), .advance(advance), .value(in_x), .other_exponent(y_exponent), .aligned(x_aligned)
  );
  sa_fp_givens_input #(.HUB(HUB), .EW(EW), .M(M), .N(N)) y_input (
      .clk(clk), .advance(advance), .value(in_y), .other_exponent(x_exponent), .aligned(y_aligned)
  );

  wire [2*(EW+M)-1:0] results;
  wire [1:0] overflows;
  assign {out_y, out_x, out_overflow} = {results, |overflows};

  genvar i;
  generate
    for (i = 0; i < ITER; i = i + 1) begin : g_stage
      sa_fp_givens_stage #(.HUB(HUB), .BITS(N + 2), .SHIFT(i)) stage (
          .clk(clk), .advance(advance), .vectoring(vectoring[i]), .x(x[i]), .y(y[i]),
          .vectoring_out(vectoring[i+1]), .x_out(x[i+1]), .y_out(y[i+1])
      );
    end
    for (i = 0; i < 2; i = i + 1) begin : g_result
      wire [N:0] scaled;
      sa_fp_givens_scale #(.HUB(HUB), .N(N), .RAISE(FACTORS[63:0]), .LOWER(FACTORS[127:64])) scale (
          .clk(clk), .advance(advance), .word(i == 0 ? x[ITER] : y[ITER]), .scaled(scaled)
      );
      sa_fp_givens_output #(.HUB(HUB), .EW(EW), .M(M), .N(N)) converter (
          .clk(clk), .advance(advance), .word(scaled), .shared_exponent(exponent),
          .value(results[i*(EW+M)+:EW+M]), .overflow(overflows[i])
      );
    end
  endgenerate
endmodule
`default_nettype wire
