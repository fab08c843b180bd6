`default_nettype none
// Wires only: cuts a square matrix down to its first TO rows and columns, or pads it with zeros.
module sa_matrix_resize #(
    parameter integer WIDTH = 16,
    parameter integer FROM  = 8,
    parameter integer TO    = 4,
    parameter integer LINES = 0    // 1 for a vector
) (
    input  wire [(LINES == 1 ? 1 : FROM)*FROM*WIDTH-1:0] matrix,
    output reg  [    (LINES == 1 ? 1 : TO)*TO*WIDTH-1:0] resized
);
  localparam integer KEPT = FROM < TO ? FROM : TO;
  wire unused = &matrix;

  integer line;
  always @* begin
    resized = 0;
    for (line = 0; line < (LINES == 1 ? 1 : KEPT); line = line + 1)
      resized[line*TO*WIDTH+:KEPT*WIDTH] = matrix[line*FROM*WIDTH+:KEPT*WIDTH];
  end
endmodule
`default_nettype wire
