`default_nettype none
// Angle of the vector (x, y) in turns, by unrolled vectoring CORDIC with a table-grouped angle path.
// After Torres, Valls and Canet, Electronics Letters 53(19), 2017.
// In: signed, W bits, any common scale. Out: unsigned, W bits, 2^W is one turn. Rate: 1 per cycle.
// Latency: ceil((W + tables - 1) / SPACING), which is 19 by default, or ceil((W + 1) / SPACING) with GROUP = 1.
module sa_atan2 #(
    parameter integer W       = 16,
    parameter integer COMPACT = 0,  // 1: short x/y path; vectors up to 2^(W-3) long are invalid
    parameter integer GROUP   = 4,  // decisions per table; 1 is the conventional adder per stage
    parameter integer FIRST   = GROUP == 1 ? 1 : 6,  // decisions in the first table
    parameter integer SPACING = 1,  // adders between pipeline registers
    // The defaults below keep the error contract. Only the main settings go without spare fraction bits.
    parameter integer SPARE   = (COMPACT != 0 ? W == 16 && GROUP == 4 && FIRST == 6 : W == 12 || W == 16 || W == 24) ? 0 : 2,
    parameter integer G       = (GROUP == 1 ? $clog2(W) + 1 : $clog2((W + GROUP - FIRST) / GROUP + 1) + 2)
                                + (COMPACT != 0 || SPARE != 0 ? 1 : 0),  // guard bits of the angle
    parameter integer FX      = (COMPACT != 0 ? 1 : W - 6) + SPARE,  // fraction bits of x
    parameter integer FY      = (COMPACT != 0 ? 5 : W) + SPARE,  // fraction bits of y
    parameter integer KX      = (3 * W + 9) / 8  // micro-rotations that update x
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    input  wire signed [W-1:0] in_x,
    input  wire signed [W-1:0] in_y,
    output wire                out_valid,
    input  wire                out_ready,
    output wire        [W-1:0] out_angle,
    output wire                out_invalid  // the vector is too short to have an angle
);
  localparam integer TABLES = (W + GROUP - FIRST) / GROUP + 1;
  localparam integer ADDERS = W + (GROUP == 1 ? 1 : TABLES - 1);
  localparam integer LATENCY = (ADDERS + SPACING - 1) / SPACING;

  generate
    case (1'b1)
      W < 8 || W > 24: begin : g_stop W_must_be_8_to_24 stop (); end
      COMPACT < 0 || COMPACT > 1: begin : g_stop COMPACT_must_be_0_to_1 stop (); end
      GROUP < 1 || GROUP > 6: begin : g_stop GROUP_must_be_1_to_6 stop (); end
      FIRST < 1 || FIRST > 8: begin : g_stop FIRST_must_be_1_to_8 stop (); end
      GROUP == 1 && FIRST != 1: begin : g_stop FIRST_must_be_1_when_GROUP_is_1 stop (); end
      SPACING < 1 || SPACING > 64: begin : g_stop SPACING_must_be_1_to_64 stop (); end
      SPARE < 0 || SPARE > 2: begin : g_stop SPARE_must_be_0_to_2 stop (); end
      G < 1 || G > 8: begin : g_stop G_must_be_1_to_8 stop (); end
      FX < 0 || FX > 24: begin : g_stop FX_must_be_0_to_24 stop (); end
      FY < 3 || FY > 26: begin : g_stop FY_must_be_3_to_26 stop (); end
      KX < 4 || KX > 24: begin : g_stop KX_must_be_4_to_24 stop (); end
      default: begin : g_core
        wire advance;
        wire [W:0] negative;

        sa_pipeline #(.LATENCY(LATENCY)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_atan2_xy #(
            .W(W), .COMPACT(COMPACT), .SPACING(SPACING), .FX(FX), .FY(FY), .KX(KX), .LATENCY(LATENCY)
        ) xy_path (
            .clk(clk), .advance(advance), .x(in_x), .y(in_y), .negative(negative), .too_short(out_invalid)
        );

        if (GROUP == 1) begin : g_conventional
          sa_atan2_chain #(.W(W), .G(G), .SPACING(SPACING)) angle_path (
              .clk(clk), .advance(advance), .negative(negative), .angle(out_angle)
          );
        end else begin : g_grouped
          sa_atan2_grouped #(.W(W), .G(G), .SPACING(SPACING), .FIRST(FIRST), .GROUP(GROUP), .TABLES(TABLES)) angle_path (
              .clk(clk), .advance(advance), .negative(negative), .angle(out_angle)
          );
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
