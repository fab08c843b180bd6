`default_nettype none
// The z path: one digit per cycle from a window of six places of z, then z' = z - digit * angle.
// A digit is {negative, size 2, size 1}, and leaves ahead of its register. Places above the window are not built.
module sa_radix4_pipeline_digits #(
    parameter integer F            = 20,
    parameter integer ROTATIONS    = 9,
    parameter integer REDUNDANT = 1
) (
    input  wire                   clk,
    input  wire                   advance,
    input  wire [          F+1:0] z,
    input  wire [2*ROTATIONS-3:0] systems,  // 1, 2, ... cycles late
    output wire [3*ROTATIONS-1:0] digits
);
  `include "sa_angles.vh"

  // The window counts eighths of the step's tangent. A floored window is never too high, and a signed-digit one
  // errs either way, so their negative thresholds differ by one.
  function [255:0] digit_table(input integer floored);
    integer window, size;
    for (window = -32; window < 32; window = window + 1) begin
      size = window < 0 ? -window - floored : window;
      digit_table[4*(window&63)+:4] = {1'b0, window < 0, size > 11, size > 3 && size <= 11};
    end
  endfunction
  localparam [255:0] DIGITS = digit_table(REDUNDANT != 0 ? 0 : 1);

  // -digit * angle by {system, digit}. Size 2 is two rotations, so its angle is the stored one doubled.
  function [1023:0] addends(input integer shift);
    integer system, digit;
    reg [ANGLE_BITS-1:0] angle;
    for (system = 0; system < 4; system = system + 1) begin
      if (system[0]) angle = ANGLE_UNIT << ANGLE_FRACTION - shift;
      else angle = angle_series(ANGLE_UNIT << shift, system[1]);
      angle = angle_round(angle, F);
      for (digit = 0; digit < 8; digit = digit + 1)
        addends[32*(8*system+digit)+:32] = (digit[2] ? angle[31:0] : -angle[31:0]) * (digit[1] ? 2 : digit % 2);
    end
  endfunction

  genvar i;
  generate
    for (i = 0; i < ROTATIONS; i = i + 1) begin : g_step
      localparam integer WIDTH = F + 3 - (i == 0 ? 1 : 2 * i);
      wire [WIDTH-1:0] plus, minus;
      wire [5:0] window = plus[WIDTH-1-:6] - minus[WIDTH-1-:6];
      assign digits[3*i+:3] = DIGITS[{window, 2'b00}+:3];

      if (i == 0) begin : g_first
        assign {plus, minus} = {z, {WIDTH{1'b0}}};
      end else begin : g_later
        localparam [1023:0] ADDENDS = addends(i == 1 ? 1 : 2 * i - 2);
        reg [WIDTH-1:0] held_plus, held_minus;
        reg [2:0] digit;
        wire [WIDTH-1:0] addend = ADDENDS[{systems[2*(i-1)+:2], digit, 5'd0}+:WIDTH];
        always @(posedge clk) begin
          if (advance) begin
            {held_plus, held_minus} <= {g_step[i-1].plus[WIDTH-1:0], g_step[i-1].minus[WIDTH-1:0]};
            digit <= digits[3*(i-1)+:3];
          end
        end

        if (REDUNDANT != 0) begin : g_signed_digit
          assign plus  = (held_plus & addend | held_plus & ~held_minus | addend & ~held_minus) << 1;
          assign minus = held_plus ^ addend ^ held_minus;
        end else begin : g_binary
          wire unused = &held_minus;
          assign {plus, minus} = {held_plus + addend, {WIDTH{1'b0}}};
        end
      end
    end
  endgenerate
  wire unused = &{g_step[ROTATIONS-1].plus, g_step[ROTATIONS-1].minus};
endmodule
`default_nettype wire
