`default_nettype none
// The operations that add exponents: a * b, a / b and a * 2^b. They share normalisers and the exponent's adders, and
// give a value from 1 up to 4 for sa_float_denormalise. Latency: unpack_cycles + scaled_cycles.
module sa_float_scaled #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer X          = 8,
    parameter integer SUBNORMALS = 1,
    parameter integer DSP        = 1,
    parameter integer UNROLLED   = 0,
    parameter [3:0]   UNITS      = 15  // which of `uses` can be set
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         advance,
    input  wire [  3:0] uses,      // one of: no unit (to scale), the reciprocal table, the divider, the multiplier
    input  wire         is_copy,
    input  wire [E+M:0] a,
    input  wire [E+M:0] b,
    output wire         negative,
    output wire [X-1:0] exponent,
    output wire [M+2:0] value,
    output wire         sticky
);
  `include "sa_family.vh"
  `include "sa_float.vh"
  `include "sa_float_timing.vh"
  localparam integer MULTIPLIER = 0, DIVIDER = 1, TABLE = 2, NO_UNIT = 3;
  localparam integer UNPACK = unpack_cycles(SUBNORMALS);
  localparam integer WORK = scaled_cycles(UNITS[MULTIPLIER], UNITS[DIVIDER] && UNROLLED != 0, DSP, UNPACK);
  localparam integer DIVIDER_CYCLES = UNROLLED != 0 ? RAW + 1 : 2;
  localparam integer EXPONENT_CYCLES = larger(UNPACK, 3) + 2;

  wire [M:0] first, second;
  wire [$clog2(M + 1)-1:0] first_places, second_places;
  wire [X-1:0] early_exponent;
  wire [3:0] used;
  wire early_negative;
  wire unused = &{is_copy, second, first};

  sa_float_unpack #(
      .E(E), .M(M), .SUBNORMALS(SUBNORMALS), .BOTH(UNITS[TABLE:DIVIDER] != 0 ? 1 : 0),
      .INVERTED(UNITS[DIVIDER] ? FOLDED * UNROLLED : 0)
  ) unpack (
      .clk(clk), .advance(advance), .scales(uses[NO_UNIT]), .a(a[E+M-1:0]), .b(b[E+M-1:0]),
      .first(first), .second(second), .first_places(first_places), .second_places(second_places)
  );
  sa_float_exponent #(.E(E), .M(M), .X(X), .UNPACK(UNPACK)) exponents (
      .clk(clk), .advance(advance), .divides(uses[TABLE:DIVIDER] != 0), .scales(uses[NO_UNIT]), .a_field(a[M+:E]),
      .b(b), .first_places(first_places), .second_places(second_places), .exponent(early_exponent)
  );
  sa_delay #(.DEPTH(EXPONENT_CYCLES)) sign_delay (
      .clk(clk), .enable(advance), .d(a[E+M] != (b[E+M] && !uses[NO_UNIT])), .q(early_negative)
  );
  sa_delay_ram #(.WIDTH(X + 1), .DEPTH(UNPACK + WORK - EXPONENT_CYCLES)) exponent_delay (
      .clk(clk), .rst(rst), .enable(advance), .d({early_negative, early_exponent}), .q({negative, exponent})
  );
  sa_delay #(.WIDTH(4), .DEPTH(UNPACK + WORK)) choice_delay (.clk(clk), .enable(advance), .d(uses), .q(used));

  genvar unit;
  generate
    for (unit = 0; unit < 4; unit = unit + 1) begin : g_unit
      localparam integer CYCLES =
          unit == MULTIPLIER ? product_cycles(DSP) : unit == DIVIDER ? DIVIDER_CYCLES : unit == TABLE ? 1 : 0;
      wire [M+3:0] fresh, aligned;

      if (!UNITS[unit]) begin : g_absent
        assign fresh = 0;
      end else if (unit == MULTIPLIER) begin : g_multiplier
        wire [2*M+1:0] product;
        assign fresh = {product[2*M+1-:RAW], product[M-2:0] != 0};
        if (DSP != 0) begin : g_dsps
          sa_float_tiles #(.WIDTH(M + 1)) tiles (
              .clk(clk), .advance(advance), .a(first), .b(second), .product(product)
          );
        end else begin : g_logic
          sa_product_tree #(.A_WIDTH(M + 1), .B_WIDTH(M + 1), .SIGNED(0)) tree (
              .clk(clk), .enable(advance), .a(first), .b(second), .product(product)
          );
        end
      end else if (unit == TABLE) begin : g_table
        sa_float_reciprocal_table #(.M(M)) reciprocals (
            .clk(clk), .advance(advance), .fraction(second[M-1:0]), .quotient(fresh[M+3:1]), .sticky(fresh[0])
        );
      end else if (unit == NO_UNIT) begin : g_scale
        assign fresh = {1'b0, first, 2'b00};
      end else if (UNROLLED != 0) begin : g_array
        sa_float_divide_array #(.M(M)) divider (
            .clk(clk), .rst(rst), .advance(advance), .dividend(first), .divisor(second),
            .quotient(fresh[M+3:1]), .sticky(fresh[0])
        );
      end else begin : g_loop
        wire repeats;
        sa_delay #(.DEPTH(UNPACK)) copy_delay (.clk(clk), .enable(advance), .d(is_copy), .q(repeats));
        sa_float_divide_loop #(.M(M)) divider (
            .clk(clk), .advance(advance), .is_copy(repeats), .dividend(first), .divisor(second),
            .quotient(fresh[M+3:1]), .sticky(fresh[0])
        );
      end

      sa_delay_ram #(.WIDTH(M + 4), .DEPTH(UNITS[unit] ? WORK - CYCLES : 0)) waiting (
          .clk(clk), .rst(rst), .enable(advance), .d(fresh), .q(aligned)
      );
    end
  endgenerate

  assign {value, sticky} =
      used[0] ? g_unit[0].aligned : used[1] ? g_unit[1].aligned : used[2] ? g_unit[2].aligned : g_unit[3].aligned;
  wire unused_choice = used[3];
endmodule
`default_nettype wire
