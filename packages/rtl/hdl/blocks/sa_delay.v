`default_nettype none
// DEPTH registers in a row, without reset. DEPTH = 0 is a wire, which makes a pipeline register optional.
module sa_delay #(
    parameter integer WIDTH = 1,
    parameter integer DEPTH = 1
) (
    input  wire             clk,
    input  wire             enable,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
  generate
    if (DEPTH == 0) begin : g_wire
      wire unused = &{clk, enable};
      assign q = d;
    end else if (DEPTH == 1) begin : g_register
      reg [WIDTH-1:0] held;
      always @(posedge clk) if (enable) held <= d;
      assign q = held;
    end else begin : g_line
      reg [WIDTH*DEPTH-1:0] line;
      always @(posedge clk) if (enable) line <= {line[WIDTH*(DEPTH-1)-1:0], d};
      assign q = line[WIDTH*DEPTH-1-:WIDTH];
    end
  endgenerate
endmodule
`default_nettype wire
