`default_nettype none
// product = wide * narrow + OFFSET, exactly, for a `wide` that is a few bits too long for an 18-bit DSP input.
// Its top 18 bits go to the DSP, and the others make rows in logic, which saves a second DSP.
// Latency: 1. One adder follows the registers, so register the product.
module sa_split_product #(
    parameter integer WIDE   = 20,
    parameter integer NARROW = 18,
    parameter integer SIGNED = 0,
    parameter integer OFFSET = 0   // not negative
) (
    input  wire                   clk,
    input  wire                   enable,
    input  wire [       WIDE-1:0] wide,
    input  wire [     NARROW-1:0] narrow,
    output wire [WIDE+NARROW-1:0] product
);
  localparam integer ROWS = WIDE > 18 ? WIDE - 18 : 0;
  localparam integer BITS = WIDE + NARROW;

  wire [31:0] offset = OFFSET;
  wire [BITS+31:0] start = {{BITS{1'b0}}, offset};
  wire unused = &start;
  wire [WIDE-ROWS-1:0] top = wide[WIDE-1:ROWS];
  reg [BITS-ROWS-1:0] main;

  genvar i;
  generate
    if (SIGNED != 0) begin : g_signed
      always @(posedge clk) if (enable) main <= $signed(top) * $signed(narrow);
    end else begin : g_unsigned
      always @(posedge clk) if (enable) main <= top * narrow;
    end

    if (ROWS == 0) begin : g_no_rows
      assign product = main + start[BITS-1:0];
    end else begin : g_rows
      localparam integer OFFSET_BITS = $clog2(OFFSET + 1) + SIGNED;
      localparam integer TAIL = OFFSET == 0 ? NARROW + ROWS
                              : (OFFSET_BITS > NARROW + ROWS ? OFFSET_BITS : NARROW + ROWS) + 1;
      wire [TAIL-1:0] extended = {{(TAIL - NARROW) {SIGNED != 0 && narrow[NARROW-1]}}, narrow};
      reg [TAIL-1:0] rows;
      for (i = 0; i < ROWS; i = i + 1) begin : g_row
        wire [TAIL-1:0] row = (extended & {TAIL{wide[i]}}) << i;
        wire [TAIL-1:0] sum;
        if (i == 0) begin : g_first
          assign sum = start[TAIL-1:0] + row;
        end else begin : g_later
          assign sum = g_row[i-1].sum + row;
        end
      end
      always @(posedge clk) if (enable) rows <= g_row[ROWS-1].sum;
      assign product = {main, {ROWS{1'b0}}} + {{(BITS - TAIL) {SIGNED != 0 && rows[TAIL-1]}}, rows};
    end
  endgenerate
endmodule
`default_nettype wire
