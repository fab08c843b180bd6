`default_nettype none
// Divides a ten's complement word by 10^places, rounding down. A top digit above 4 means negative.
module sa_bcd_shift #(
    parameter integer DIGITS = 16,
    parameter integer STAGES = 5
) (
    input  wire [4*DIGITS-1:0] value,
    input  wire [  STAGES-1:0] places,
    output reg  [4*DIGITS-1:0] shifted
);
  localparam [4*DIGITS-1:0] NINES = {DIGITS{4'h9}}, ALL = {DIGITS{4'hf}};

  wire [3:0] top = value[4*DIGITS-1-:4];
  wire [4*DIGITS-1:0] fill = top[3] || top[2] && |top[1:0] ? NINES : {4 * DIGITS{1'b0}};

  integer stage;
  reg [4*DIGITS-1:0] moving;
  always @* begin
    moving = value;
    for (stage = STAGES - 1; stage >= 0; stage = stage - 1)
      if (places[stage]) moving = moving >> (4 << stage) | fill & ~(ALL >> (4 << stage));
    shifted = moving;
  end
endmodule
`default_nettype wire
