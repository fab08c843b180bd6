`default_nettype none
// One non-performing step of a division or a root: rest = fits ? value - amount : value, where fits = value >= amount.
// Value and rest are inverted, since ~(v - a) = ~v + a needs no inverter ahead of the adder: on iCE40 the adder and
// the choice then share one cell per bit. It is synthesized on its own there, to keep other logic out of those cells.
`ifdef SHIFTADD_ICE40
(* keep_hierarchy *)
`endif
module sa_trial_subtract #(
    parameter integer WIDTH = 16,
    // Low bits of the rest that are wanted.
    parameter integer KEEP  = WIDTH
) (
    input  wire [WIDTH-1:0] value_n,
    input  wire [WIDTH-1:0] amount,
    output wire [ KEEP-1:0] rest_n,
    output wire             fits_n
);
  wire [WIDTH:0] trial = {1'b0, value_n} + {1'b0, amount};
  wire unused = &trial;
  assign fits_n = trial[WIDTH];
  assign rest_n = fits_n ? value_n[KEEP-1:0] : trial[KEEP-1:0];
endmodule
`default_nettype wire
