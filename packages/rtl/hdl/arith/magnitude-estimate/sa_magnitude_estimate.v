`default_nettype none
// An estimate of the length of (x, y): floor((ALPHA * max(|x|, |y|) + BETA * min(|x|, |y|)) / 256).
// After Meyer-Baese, Digital Signal Processing with Field Programmable Gate Arrays, chapter 2.
// In: signed, W bits. Out: unsigned, on the same scale. Rate: 1 per cycle. Latency: 3, plus that of the weights.
module sa_magnitude_estimate #(
    parameter integer W     = 16,
    parameter integer ALPHA = 256,  // in 256ths
    parameter integer BETA  = 64    // in 256ths
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire signed [W-1:0] in_x,
    input  wire signed [W-1:0] in_y,
    output wire out_valid,
    input  wire out_ready,
    output wire [W+(ALPHA+BETA)/512-1:0] out_magnitude
);
  `include "sa_const_multiple.vh"

  // Canonic signed digits, unless plain binary has as few: a subtraction costs an iCE40 an inverter per bit.
  function integer negative_digits(input integer weight);
    begin
      negative_digits = (weight >> 1) & ~(weight + (weight >> 1));
      if (nonzero_digits(weight, negative_digits) == nonzero_digits(weight, 0)) negative_digits = 0;
    end
  endfunction

  genvar i;
  generate
    case (1'b1)
      W < 4 || W > 32: begin : g_stop W_must_be_4_to_32 stop (); end
      ALPHA < 128 || ALPHA > 256: begin : g_stop ALPHA_must_be_128_to_256 stop (); end
      BETA < 1 || BETA > 256: begin : g_stop BETA_must_be_1_to_256 stop (); end
      default: begin : g_core
        localparam integer ALPHA_DEPTH = const_digits_latency(ALPHA, negative_digits(ALPHA));
        localparam integer BETA_DEPTH = const_digits_latency(BETA, negative_digits(BETA));
        localparam integer DEPTH = ALPHA_DEPTH > BETA_DEPTH ? ALPHA_DEPTH : BETA_DEPTH;
        localparam integer TOP = W + 7 + (ALPHA + BETA) / 512;
        // Below this place one product is zero, so nothing carries out of there.
        localparam integer ALPHA_ZEROS = $clog2(ALPHA & -ALPHA), BETA_ZEROS = $clog2(BETA & -BETA);
        localparam integer START = ALPHA_ZEROS > BETA_ZEROS ? ALPHA_ZEROS : BETA_ZEROS;

        wire advance;
        wire [2*W-1:0] sorted;
        sa_pipeline #(.LATENCY(DEPTH + 3)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );
        sa_magnitude_estimate_sort #(.W(W)) sort (
            .clk(clk), .enable(advance), .x(in_x), .y(in_y), .larger(sorted[0+:W]), .smaller(sorted[W+:W])
        );

        for (i = 0; i < 2; i = i + 1) begin : g_term
          localparam integer WEIGHT = i == 0 ? ALPHA : BETA;
          localparam integer BITS = multiple_bits(W + 1, WEIGHT);
          wire [W-1:0] size;
          wire [BITS-1:0] product;
          wire [BITS+8:0] wide = {9'd0, product};
          wire unused = &wide;
          // The quicker product waits while it is still narrow.
          sa_delay #(.WIDTH(W), .DEPTH(DEPTH - (i == 0 ? ALPHA_DEPTH : BETA_DEPTH))) balance (
              .clk(clk), .enable(advance), .d(sorted[W*i+:W]), .q(size)
          );
          sa_const_digits #(.X_BITS(W + 1), .SIGNED(0), .CONSTANT(WEIGHT), .MINUS(negative_digits(WEIGHT))) weigh (
              .clk(clk), .enable(advance), .x({1'b0, size}), .product(product)
          );
        end

        reg [TOP:START] sum;
        wire unused_fraction = &sum;
        always @(posedge clk) if (advance) sum <= g_term[0].wide[TOP:START] + g_term[1].wide[TOP:START];
        assign out_magnitude = sum[TOP:8];
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
