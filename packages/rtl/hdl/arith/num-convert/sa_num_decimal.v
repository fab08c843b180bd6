`default_nettype none
// Recodes each decimal digit from 8421 to 2421 or to a Gray code, or back. Bits above the last digit must be clear.
module sa_num_decimal #(
    parameter integer W       = 16,
    parameter integer LATENCY = 0
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [W-1:0] x,
    input  wire         gray,
    input  wire         decode,
    output wire [W-1:0] word,
    output wire         invalid
);
  localparam integer DIGITS = W / 4;

  // Both codes mirror the digits 0 to 4 into 9 to 5: 2421 inverts every bit, and the Gray code only the top one.
  function [3:0] code_of(input in_gray, input [3:0] digit);
    reg [3:0] low;
    begin
      low = digit < 5 ? digit : 4'd9 - digit;
      code_of = in_gray ? {digit >= 5, low[2:0] ^ low[3:1]} : low ^ {4{digit >= 5}};
    end
  endfunction

  // Five columns of 16 rows: the bits of the result, and whether the nibble is no digit. Such a nibble gives zero.
  function [79:0] columns(input in_gray, input back);
    reg [3:0] digit, from, to;
    integer column;
    begin
      columns = {16'hffff, 64'd0};
      for (digit = 0; digit < 10; digit = digit + 4'd1) begin
        from = back ? code_of(in_gray, digit) : digit;
        to = back ? digit : code_of(in_gray, digit);
        for (column = 0; column < 4; column = column + 1) columns[16*column+{28'd0, from}] = to[column];
        columns[{3'd4, from}] = 1'b0;
      end
    end
  endfunction

  localparam [79:0] TO_2421 = columns(1'b0, 1'b0), FROM_2421 = columns(1'b0, 1'b1);
  localparam [79:0] TO_GRAY = columns(1'b1, 1'b0), FROM_GRAY = columns(1'b1, 1'b1);

  wire [DIGITS:0] bad;
  assign invalid = |bad;

  genvar k, column;
  generate
    for (k = 0; k < DIGITS; k = k + 1) begin : g_digit
      wire [4:0] recoded;
      for (column = 0; column < 5; column = column + 1) begin : g_bit
        wire [6:0] at = {column[2:0], x[4*k+:4]};
        assign recoded[column] = decode ? (gray ? FROM_GRAY[at] : FROM_2421[at]) : gray ? TO_GRAY[at] : TO_2421[at];
      end
      sa_delay #(.WIDTH(5), .DEPTH(LATENCY)) stage (
          .clk(clk), .enable(advance), .d(recoded), .q({bad[k], word[4*k+:4]})
      );
    end
    if (W % 4 == 0) begin : g_whole
      assign bad[DIGITS] = 1'b0;
    end else begin : g_spare
      sa_delay #(.DEPTH(LATENCY)) stage (.clk(clk), .enable(advance), .d(|x[W-1:4*DIGITS]), .q(bad[DIGITS]));
      assign word[W-1:4*DIGITS] = 0;
    end
  endgenerate
endmodule
`default_nettype wire
