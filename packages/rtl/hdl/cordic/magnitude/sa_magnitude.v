`default_nettype none
// Length of the vector (x, y), by five CORDIC stages and a correction from a 64-entry ROM. After Czyzak and Smyk.
// In: signed, 12 bits. Out: unsigned, 12 bits, same scale. Rate: 1 per cycle.
// Latency: ceil(12 / SPACING), or ceil(9 / SPACING) without the correction.
module sa_magnitude #(
    parameter integer G       = 2,  // fraction bits inside
    parameter integer CORRECT = 1,
    parameter integer SPACING = 1   // rows of logic between pipeline registers
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               in_valid,
    output wire               in_ready,
    input  wire signed [11:0] in_x,
    input  wire signed [11:0] in_y,
    output wire               out_valid,
    input  wire               out_ready,
    output wire        [11:0] out_magnitude
);
  localparam integer ROWS = CORRECT != 0 ? 12 : 9;

  // A set bit puts a register behind that row.
  function [11:0] registered_rows(input integer spacing);
    integer row;
    for (row = 0; row < 12; row = row + 1) registered_rows[row] = row == ROWS - 1 || (row + 1) % spacing == 0;
  endfunction

  generate
    case (1'b1)
      G < 0 || G > 4: begin : g_stop G_must_be_0_to_4 stop (); end
      CORRECT < 0 || CORRECT > 1: begin : g_stop CORRECT_must_be_0_to_1 stop (); end
      SPACING < 1 || SPACING > 12: begin : g_stop SPACING_must_be_1_to_12 stop (); end
      default: begin : g_core
        localparam [11:0] REGISTERED = registered_rows(SPACING);
        wire advance;
        wire [12+G:0] x, corrected;
        wire [8+G:0] residue;

        sa_pipeline #(.LATENCY((ROWS + SPACING - 1) / SPACING)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_magnitude_stages #(.G(G), .REGISTERED(REGISTERED[5:0])) stages (
            .clk(clk), .advance(advance), .x(in_x), .y(in_y), .length(x), .residue(residue)
        );

        if (CORRECT != 0) begin : g_corrected
          sa_magnitude_correction #(.G(G), .REGISTERED(REGISTERED[8:6])) correction (
              .clk(clk), .advance(advance), .x(x), .residue(residue), .corrected(corrected)
          );
        end else begin : g_uncorrected
          wire unused = &residue;
          assign corrected = x;
        end

        sa_magnitude_scale #(.G(G), .REGISTERED(REGISTERED[ROWS-3+:2])) scale (
            .clk(clk), .advance(advance), .x(corrected), .scaled(out_magnitude)
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
