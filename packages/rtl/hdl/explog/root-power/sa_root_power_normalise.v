`default_nettype none
// Shifts left until the leading one is within the top 2^FINEST bits, in DEPTH cycles (1 to LEVELS).
// The shift is count * 2^FINEST.
module sa_root_power_normalise #(
    parameter integer WIDTH  = 47,
    parameter integer LEVELS = 6,
    parameter integer FINEST = 0,
    parameter integer DEPTH  = 2
) (
    input  wire              clk,
    input  wire              advance,
    input  wire [ WIDTH-1:0] value,
    output wire [ WIDTH-1:0] normal,
    output wire [LEVELS-1:0] count
);
  // Spread evenly over the steps, with one behind the last.
  function integer spread_registers(input integer cycles);
    integer step;
    begin
      spread_registers = 0;
      for (step = 0; step < LEVELS; step = step + 1)
        spread_registers = 2 * spread_registers + (step + 1) * cycles / LEVELS - step * cycles / LEVELS;
    end
  endfunction

  sa_normalise #(.WIDTH(WIDTH), .LEVELS(LEVELS), .FINEST(FINEST), .REGISTERS(spread_registers(DEPTH))) shifter (
      .clk(clk), .enable(advance), .value(value), .most({(LEVELS + 1) {1'b1}}), .normal(normal), .count(count)
  );
endmodule
`default_nettype wire
