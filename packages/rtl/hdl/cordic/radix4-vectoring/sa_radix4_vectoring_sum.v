`default_nettype none
// The z path: adds up atan(digit / 4^index) for the angle, then digit / 4^index for the magnitude, and rounds both.
// It runs one cycle behind the digits, which keeps its ROM and adder out of the selection loop.
module sa_radix4_vectoring_sum #(
    parameter integer N         = 16,
    parameter integer F         = 21,
    parameter integer LAST      = 8,
    parameter integer LARGEST   = 2,  // digit
    parameter integer MAGNITUDE = 1
) (
    input  wire                          clk,
    input  wire                          rst,
    input  wire                          start,
    input  wire                          reversed,
    input  wire                          from_below,
    input  wire [         $clog2(N)-1:0] places,      // of the normalisation, to be undone
    input  wire [    $clog2(LAST+1)-1:0] index,
    input  wire [                   1:0] size,
    input  wire                          negative,
    input  wire                          dividing,
    input  wire                          handover,
    input  wire                          last,
    output wire                          finishing,   // the results are complete after this cycle
    output wire [                 N+1:0] angle,
    output wire [(MAGNITUDE!=0?N:1)-1:0] magnitude
);
  `include "sa_angles.vh"
  localparam integer GUARD = F - N, INDEX_BITS = $clog2(LAST + 1);

  // atan(digit / 4^step) in radians. A tangent of 3/4^step is no unit fraction, so it needs its own series.
  function [F+2:0] step_angle(input integer step, input integer digit);
    reg [ANGLE_BITS-1:0] sum, power, odd;
    begin
      sum = 0;
      odd = 1;
      if (step == 0) sum = digit == 1 ? ANGLE_TWO_PI >> 3 : (ANGLE_TWO_PI >> 2) - angle_series(2, 1'b0);
      else if (digit < 3) sum = angle_series(ANGLE_UNIT << 2 * step + 1 - digit, 1'b0);
      else
        for (power = 3 * ANGLE_UNIT << ANGLE_FRACTION - 2 * step; power != 0; power = 9 * power >> 4 * step) begin
          sum = odd[1] ? sum - power / odd : sum + power / odd;
          odd = odd + 2;
        end
      sum = angle_round(sum, F);
      step_angle = sum[F+2:0];
    end
  endfunction

  localparam [ANGLE_BITS-1:0] PI = angle_round(ANGLE_TWO_PI >> 1, F);
  localparam [F+2:0] UNIT = 1, HALF = UNIT << GUARD;

  // Rows are {dividing, index, size}. Those that no digit reaches repeat a neighbour, which costs the least logic.
  (* rom_style = "logic" *) reg [F+2:0] rom[0:(8<<INDEX_BITS)-1];
  genvar row;
  generate
    for (row = 0; row < 4 << INDEX_BITS; row = row + 1) begin : g_row
      localparam integer STEP = row / 4 > LAST ? LAST : row / 4, SIZE = row % 4 > LARGEST ? LARGEST : row % 4;
      localparam [F+2:0] ANGLE = SIZE == 0 ? 0 : step_angle(STEP, SIZE);
      initial {rom[row], rom[(4<<INDEX_BITS)+row]} = {ANGLE, UNIT * SIZE[1:0] << F - 2 * STEP};
    end
  endgenerate

  reg [INDEX_BITS+2:0] address;
  reg subtract, handed_over, adding_last;
  reg [F+2:0] z;
  wire [F+2:0] z_next;
  sa_addsub #(.WIDTH(F + 3)) adder (.a(z), .b(rom[address]), .invert(subtract), .carry(subtract), .sum(z_next));

  always @(posedge clk) begin
    address <= {MAGNITUDE != 0 && dividing, index, size};
    {subtract, handed_over, adding_last} <= {negative, MAGNITUDE != 0 && handover, last};
    z <= handed_over ? 0 : z_next;
    if (start) z <= !reversed ? HALF : from_below ? HALF - PI[F+2:0] : HALF + PI[F+2:0];
    // The first operand finds no digit yet in the loop's registers.
    if (start) {address, subtract} <= 0;
    if (rst) adding_last <= 1'b0;
  end

  generate
    if (MAGNITUDE != 0) begin : g_magnitude
      reg [N+1:0] saved_angle;
      reg [N-1:0] rounded;
      reg rounding;
      wire signed [N+2:0] halves = $signed(z[F+2:GUARD]) >>> places;
      wire unused = &halves[N+2:N+1];
      always @(posedge clk) begin
        if (handed_over) saved_angle <= z[F+2:GUARD+1];
        if (rounding) rounded <= halves[N:1] + {{(N - 1) {1'b0}}, halves[0]};
        rounding <= adding_last && !rst;
      end
      assign {finishing, angle, magnitude} = {rounding, saved_angle, rounded};
    end else begin : g_angle_only
      wire unused = &places;
      assign {finishing, angle, magnitude} = {adding_last, z[F+2:GUARD+1], 1'b0};
    end
  endgenerate
endmodule
`default_nettype wire
