`default_nettype none
// Rotates (x, y) by an angle in radians: radix-10 CORDIC with selection by rounding, then removal of its gain.
// After Kaivani and Jaberipur, The Computer Journal 54(11), 2011.
// Every port is BCD in ten's complement, with one integer digit and DIGITS fraction digits.
// Latency, and cycles per result: 2 * (DIGITS + EXTRA) + 3, which is 37 by default.
module sa_decimal_cordic #(
    parameter integer DIGITS = 16,  // 7, 16 or 34
    parameter integer EXTRA  = 1    // steps beyond DIGITS in each phase
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    input  wire [4*DIGITS+3:0] in_x,
    input  wire [4*DIGITS+3:0] in_y,
    input  wire [4*DIGITS+3:0] in_angle,
    output wire                out_valid,
    input  wire                out_ready,
    output wire [4*DIGITS+3:0] out_x,
    output wire [4*DIGITS+3:0] out_y,
    output reg                 out_invalid  // an operand is not BCD or is outside the domain; the results are zero
);
  localparam integer F = DIGITS + 4;  // fraction digits inside
  localparam integer LAST = DIGITS + EXTRA;
  localparam integer STAGES = $clog2(LAST + 1);

  function is_bcd(input [4*DIGITS+3:0] word);
    is_bcd = ~|(word & (word << 1 | word << 2) & {(DIGITS + 1) {4'h8}});
  endfunction

  function is_component(input [4*DIGITS+3:0] word);
    is_component = is_bcd(word)
        && (word[4*DIGITS+:4] == 4'd0 || word[4*DIGITS+:4] == 4'd9 || word == {4'd1, {4 * DIGITS{1'b0}}});
  endfunction

  generate
    case (1'b1)
      DIGITS != 7 && DIGITS != 16 && DIGITS != 34: begin : g_stop DIGITS_must_be_7_or_16_or_34 stop (); end
      EXTRA < 0 || EXTRA > 1: begin : g_stop EXTRA_must_be_0_to_1 stop (); end
      default: begin : g_core
        localparam [4*F+3:0] HALF_ULP = {{(4 * F - 12) {1'b0}}, 16'h5000};

        wire take, busy, scaling, rounding;
        wire [4:0] digit;
        wire [STAGES-1:0] places;
        wire [7:0] head = in_angle[4*DIGITS+3-:8];
        wire in_domain = is_component(in_x) && is_component(in_y) && is_bcd(in_angle)
            && (head < 8'h08 || head >= 8'h92);

        sa_decimal_handshake handshake (
            .clk(clk), .rst(rst), .take(take), .busy(busy), .last(rounding),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_decimal_cordic_digits #(.DIGITS(DIGITS), .LAST(LAST), .STAGES(STAGES)) digits (
            .clk(clk), .start(!busy), .angle(in_angle),
            .digit(digit), .places(places), .scaling(scaling), .rounding(rounding)
        );

        reg [4*F+3:0] x, y;
        wire [4*F+3:0] x_shifted, y_shifted, x_next, y_next;

        sa_bcd_shift #(.DIGITS(F + 1), .STAGES(STAGES)) shift_x (.value(x), .places(places), .shifted(x_shifted));
        sa_bcd_shift #(.DIGITS(F + 1), .STAGES(STAGES)) shift_y (.value(y), .places(places), .shifted(y_shifted));
        sa_bcd_mac #(.DIGITS(F + 1)) mac_x (
            .a(x), .m(rounding ? HALF_ULP : scaling ? x_shifted : y_shifted), .digit(scaling ? digit : -digit),
            .sum(x_next)
        );
        sa_bcd_mac #(.DIGITS(F + 1)) mac_y (
            .a(y), .m(rounding ? HALF_ULP : scaling ? y_shifted : x_shifted), .digit(digit), .sum(y_next)
        );

        always @(posedge clk) begin
          if (busy) {x, y} <= {x_next, y_next};
          if (take) begin
            {x, y} <= in_domain ? {in_x, 16'd0, in_y, 16'd0} : {(8 * F + 8) {1'b0}};
            out_invalid <= !in_domain;
          end
        end
        assign out_x = x[4*F+3:16];
        assign out_y = y[4*F+3:16];
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
