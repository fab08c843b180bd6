`default_nettype none
// value >= LIMIT, in gates. Written as a comparison it would take a carry cell per bit.
module sa_at_least #(
    parameter integer WIDTH = 8,  // up to 31
    parameter integer LIMIT = 251
) (
    input  wire [WIDTH-1:0] value,
    output wire             reached
);
  function reaches(input [WIDTH-1:0] bits);
    integer i;
    begin
      reaches = 1'b1;
      for (i = 0; i < WIDTH; i = i + 1) reaches = LIMIT[i] ? bits[i] && reaches : bits[i] || reaches;
    end
  endfunction

  assign reached = LIMIT >> WIDTH == 0 && reaches(value);
endmodule
`default_nettype wire
