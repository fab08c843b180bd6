`default_nettype none
// Checks x against its function's interval, and maps that onto [-1, 1]. The book's polynomials take x itself.
module sa_poly_map #(
    parameter integer TEXTBOOK = 0,
    parameter         HAS_ATAN = 1'b1,
    parameter integer WORD     = 18,
    parameter integer FRACTION = 15
) (
    input  wire [         2:0] code,
    input  wire [    WORD-1:0] x,
    output wire [FRACTION+1:0] u,
    output wire                in_range
);
  wire is_sqrt = code == 3'd6;
  wire is_atan = code == 3'd7;
  // The book gives a fraction bit less to the functions that have a coefficient above 1.
  wire is_coarse = TEXTBOOK != 0 && (code < 3'd3 || is_sqrt && TEXTBOOK == 1);
  wire [WORD:0] value = is_coarse ? {x, 1'b0} : {x[WORD-1], x};
  wire [WORD-FRACTION:0] whole = value[WORD:FRACTION];
  wire is_one = whole == 1 && x[FRACTION-2:0] == 0 && !value[FRACTION-1];

  assign in_range = (HAS_ATAN || !is_atan)
      && (is_one || whole == 0 && (!is_sqrt || value[FRACTION-1]) || is_atan && &whole);
  // 4x - 3 and 2x - 1 are shifts that change only the top two bits.
  assign u = TEXTBOOK != 0 || is_atan ? value[FRACTION+1:0]
           : is_sqrt ? {^value[FRACTION-1-:2], !value[FRACTION-2], value[FRACTION-3:0], 2'b00}
           : {~|value[FRACTION-:2], !value[FRACTION-1], value[FRACTION-2:0], 1'b0};
endmodule
`default_nettype wire
