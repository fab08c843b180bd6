`default_nettype none
// For each of 512 cells of the exponential's argument: digits 1 to 3, and one over the gain of steps 0 to 3.
// Step 0, the 0.625 rotation, runs in the upper half of the cells. The read takes one cycle.
module sa_root_power_radix4_rom #(
    parameter integer F = 30
) (
    input  wire       clk,
    input  wire       advance,
    input  wire [8:0] address,
    output wire [8:0] digits,       // the first one lowest
    output wire [F:0] inverse_gain  // F fraction bits
);
  `include "sa_root_power_radix4.vh"

  localparam integer COARSE = 20, FINE = F + LOG_GUARD;  // fraction bits of the angles and of the secants
  localparam [LOG_BITS-1:0] WIDE_ANGLE = log_ratio(13, 3, 1'b1, COARSE - 2);

  // 1 / sqrt(1 - t^2) for t = size / 2^shift_count.
  function [LOG_BITS-1:0] secant(input integer size, input integer shift_count);
    secant = floor_root((LOG_ONE << 2 * (FINE + shift_count)) / log_wide((1 << 2 * shift_count) - size * size));
  endfunction
  localparam [LOG_BITS-1:0] WIDE_SECANT = secant(5, 3);

  // By 2 (index - 1) + size - 1, so that the 512 rows need no series and no root of their own.
  function [6*LOG_BITS-1:0] by_digit(input secants);
    integer slot;
    for (slot = 0; slot < 6; slot = slot + 1)
      by_digit[slot*LOG_BITS+:LOG_BITS] = secants ? secant(slot % 2 + 1, slot / 2 * 2 + 2)
                                                  : digit_angle(slot % 2 + 1, slot / 2 + 1, 1'b0, COARSE);
  endfunction
  localparam [6*LOG_BITS-1:0] ANGLES = by_digit(1'b0), SECANTS = by_digit(1'b1);

  // Each digit is the one whose angle is nearest to what is left of the centre of the cell.
  function [F+9:0] entry(input integer position);
    reg [LOG_BITS-1:0] product;
    integer left, j, single, double, size;
    begin
      left = ((2 * position + 1) << (COARSE - 10)) - (position < 256 ? 0 : WIDE_ANGLE[31:0]);
      product = position < 256 ? LOG_ONE << FINE : WIDE_SECANT;
      entry = 0;
      for (j = 0; j < 3; j = j + 1) begin
        single = ANGLES[2*j*LOG_BITS+:32];
        double = ANGLES[(2*j+1)*LOG_BITS+:32];
        size = left < 0 ? -2 * left : 2 * left;
        size = size > single + double ? 2 : size > single ? 1 : 0;
        entry[F+1+3*j+:3] = {left < 0, size[1:0]};
        if (size != 0) begin
          left = left - (left < 0 ? -1 : 1) * (size == 2 ? double : single);
          product = product * SECANTS[(2*j+size-1)*LOG_BITS+:LOG_BITS] >> FINE;
        end
      end
      product = log_drop_guard(product);
      entry[F:0] = product[F:0];
    end
  endfunction

  localparam integer ROW_WIDTH = F + 10, ROW_COUNT = 512;
  reg [F+9:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  reg [F+9:0] word;
  always @(posedge clk) if (advance) word <= rows[address];
  assign {digits, inverse_gain} = word;
endmodule
`default_nettype wire
