`default_nettype none
// Sine and cosine from a table of one octant and a correction for the angle's low bits. Rate: 1 per cycle.
// In: unsigned, 2^W is one turn. Out: signed, W-1 fraction bits; +1.0 becomes the largest code.
// Latency: 5 up to 11 bits, 7 up to 17, then W - 1.
module sa_sincos #(
    parameter integer W = 16
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               in_valid,
    output wire               in_ready,
    input  wire       [W-1:0] in_angle,
    output wire               out_valid,
    input  wire               out_ready,
    output reg signed [W-1:0] out_sin,
    output reg signed [W-1:0] out_cos
);
  localparam integer OCTANT_LATENCY = W < 12 ? 3 : W < 18 ? 5 : W - 3;

  generate
    if (W < 8 || W > 24) begin : g_stop
      W_must_be_8_to_24 stop ();
    end else begin : g_core
      wire advance;
      sa_pipeline #(.LATENCY(OCTANT_LATENCY + 2)) handshake (
          .clk(clk), .rst(rst), .advance(advance),
          .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
      );

      // Odd octants run backwards. A true negation gives a and -a the same offset, hence the exact symmetry.
      // The end of the octant wraps to 0, and is told apart by `diagonal`.
      wire [W-4:0] reflected;
      sa_negate #(.WIDTH(W - 3)) reflection (.value(in_angle[W-4:0]), .negate(in_angle[W-3]), .result(reflected));

      reg [W-4:0] offset;
      reg [2:0] octant;
      reg on_border;
      always @(posedge clk)
        if (advance) {octant, offset, on_border} <= {in_angle[W-1-:3], reflected, in_angle[W-4:0] == 0};

      // The octant gives a smaller and a larger magnitude. -m = ~(m - 1), so a negative one is asked for one lower.
      // On an axis the smaller is 0 and stays positive, and the larger is 1.0 less an ulp, whose complement is -1.0.
      wire on_axis = on_border && !octant[0];
      wire swapped = octant[1] ^ octant[0];
      wire sin_negative = octant[2] && !(on_axis && !swapped);
      wire cos_negative = octant[2] != octant[1] && !(on_axis && swapped);
      wire lower_smaller = swapped ? cos_negative : sin_negative;
      wire lower_larger = (swapped ? sin_negative : cos_negative) && !on_axis;
      wire diagonal = on_border && octant[0];
      wire [W-2:0] smaller, larger;

      if (W >= 12 && W < 18) begin : g_linear
        sa_sincos_linear #(.W(W)) first_octant (
            .clk(clk), .advance(advance), .offset(offset), .diagonal(diagonal),
            .lower_sin(lower_smaller), .lower_cos(lower_larger), .sin(smaller), .cos(larger)
        );
      end else begin : g_rotated
        sa_sincos_rotated #(.W(W), .LATENCY(OCTANT_LATENCY)) first_octant (
            .clk(clk), .advance(advance), .offset(offset), .diagonal(diagonal),
            .lower_sin(lower_smaller), .lower_cos(lower_larger), .sin(smaller), .cos(larger)
        );
      end

      wire swap, invert_sin, invert_cos;
      sa_delay #(.WIDTH(3), .DEPTH(OCTANT_LATENCY)) symmetry (
          .clk(clk), .enable(advance), .d({swapped, sin_negative, cos_negative}), .q({swap, invert_sin, invert_cos})
      );
      always @(posedge clk) begin
        if (advance) begin
          out_sin <= {1'b0, swap ? larger : smaller} ^ {W{invert_sin}};
          out_cos <= {1'b0, swap ? smaller : larger} ^ {W{invert_cos}};
        end
      end
    end
  endgenerate
endmodule
`default_nettype wire
