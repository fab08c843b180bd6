`default_nettype none
// result = x * CONSTANT / 2^FRACTION, rounded once, by shifts and adders. Rate: 1 per cycle. Default latency: 2.
// After Meyer-Baese, Digital Signal Processing with Field Programmable Gate Arrays, section 2.2.2.
// The result has just the bits that its values need. It is signed unless x is unsigned and CONSTANT positive.
//
// MINUS and the VIAs say how, and shiftadd works them out. Left alone they give canonic signed digits, which are right
// for any constant. Values that do not lead to the constant stop elaboration.
module sa_const_mul #(
    parameter integer W        = 16,
    parameter integer SIGNED   = 1,
    parameter integer CONSTANT = 93,
    parameter integer FRACTION = 0,
    parameter integer ROUND    = 0,  // 0: down; 1: to nearest, halves up; 2: towards zero
    parameter integer VARIANT  = 0,  // 0: adder graph; 1: binary; 2: CSD; 3: CSD with the fewest subtractions
    // A bit for each digit -1 of the constant.
    parameter integer MINUS    = VARIANT != 1 ? (CONSTANT >>> 1) & ~(CONSTANT + (CONSTANT >>> 1))
                                 : CONSTANT < 0 ? -CONSTANT : 0,
    // The odd multiples of x that a graph makes on its way, up to the first 0. With none, the digits are added.
    parameter integer VIA1     = VARIANT == 0 && CONSTANT == 93 ? 3 : 0,
    parameter integer VIA2     = 0,
    parameter integer VIA3     = 0,
    parameter integer VIA4     = 0,
    parameter integer VIA5     = 0,
    parameter integer VIA6     = 0
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [W-1:0] in_x,
    output wire out_valid,
    input  wire out_ready,
    output wire [result_bits(CONSTANT)-1:0] out_result
);
  `include "sa_const_multiple.vh"

  function integer result_bits(input integer factor);
    integer extreme;
    reg signed [63:0] value;
    begin
      result_bits = 2;
      for (extreme = 0; extreme < 2; extreme = extreme + 1) begin
        value = extreme == 0 ? (64'sd1 <<< (W - SIGNED)) - 64'sd1 : SIGNED != 0 ? -(64'sd1 <<< (W - 1)) : 64'sd0;
        value = value * factor;
        if (ROUND == 1) value = value + ((64'sd1 <<< FRACTION) >>> 1);
        if (ROUND == 2 && value < 0) value = value + (64'sd1 <<< FRACTION) - 64'sd1;
        value = value >>> FRACTION;
        if (value < 0) value = ~value;
        if (SIGNED != 0 || factor < 0) value = value <<< 1;
        while (value >> result_bits != 0) result_bits = result_bits + 1;
      end
    end
  endfunction

  // Parameters have no size in a concatenation, but arguments do.
  function [63:0] pair(input integer upper, input integer lower);
    pair = {upper, lower};
  endfunction

  localparam integer MOST = (1 << 25) - 1;
  localparam integer LAST = VIA1 == 0 ? 0 : VIA2 == 0 ? 2 : VIA3 == 0 ? 3 : VIA4 == 0 ? 4 : VIA5 == 0 ? 5
      : VIA6 == 0 ? 6 : 7;
  localparam integer ZEROS = $clog2(CONSTANT & -CONSTANT), ODD = CONSTANT >>> ZEROS;
  localparam [255:0] MULTIPLES = {
    pair(ODD, LAST > 6 ? VIA6 : ODD), pair(LAST > 5 ? VIA5 : ODD, LAST > 4 ? VIA4 : ODD),
    pair(LAST > 3 ? VIA3 : ODD, LAST > 2 ? VIA2 : ODD), pair(VIA1, 1)
  };
  `include "sa_const_mul_plan.vh"
  localparam [255:0] PLAN = graph_plan(LAST);

  generate
    case (1'b1)
      W < 2 || W > 32: begin : g_stop W_must_be_2_to_32 stop (); end
      SIGNED < 0 || SIGNED > 1: begin : g_stop SIGNED_must_be_0_to_1 stop (); end
      CONSTANT <= -(1 << 24) || CONSTANT >= 1 << 24: begin : g_stop CONSTANT_must_be_below_2_to_the_24 stop (); end
      CONSTANT == 0: begin : g_stop CONSTANT_must_be_other_than_0 stop (); end
      FRACTION < 0 || FRACTION > 32: begin : g_stop FRACTION_must_be_0_to_32 stop (); end
      ROUND < 0 || ROUND > 2: begin : g_stop ROUND_must_be_0_to_2 stop (); end
      VARIANT < 0 || VARIANT > 3: begin : g_stop VARIANT_must_be_0_to_3 stop (); end
      MINUS < 0 || MINUS > MOST || CONSTANT + MINUS < 0 || ((CONSTANT + MINUS) & MINUS) != 0: begin : g_stop
        MINUS_must_be_the_negative_digits_of_CONSTANT stop ();
      end
      VIA1 < -MOST || VIA1 > MOST || LAST > 1 && &PLAN[32+:8]: begin : g_stop
        VIA1_must_be_one_adder_from_earlier_multiples stop ();
      end
      VIA2 < -MOST || VIA2 > MOST || LAST > 2 && &PLAN[64+:8]: begin : g_stop
        VIA2_must_be_one_adder_from_earlier_multiples stop ();
      end
      VIA3 < -MOST || VIA3 > MOST || LAST > 3 && &PLAN[96+:8]: begin : g_stop
        VIA3_must_be_one_adder_from_earlier_multiples stop ();
      end
      VIA4 < -MOST || VIA4 > MOST || LAST > 4 && &PLAN[128+:8]: begin : g_stop
        VIA4_must_be_one_adder_from_earlier_multiples stop ();
      end
      VIA5 < -MOST || VIA5 > MOST || LAST > 5 && &PLAN[160+:8]: begin : g_stop
        VIA5_must_be_one_adder_from_earlier_multiples stop ();
      end
      VIA6 < -MOST || VIA6 > MOST || LAST > 6 && &PLAN[192+:8]: begin : g_stop
        VIA6_must_be_one_adder_from_earlier_multiples stop ();
      end
      &PLAN[32*LAST+:8]: begin : g_stop CONSTANT_must_be_one_adder_from_the_VIAs stop (); end
      default: begin : g_core
        localparam integer X_BITS = W + 1 - SIGNED, BITS = multiple_bits(X_BITS, CONSTANT);
        localparam integer DEPTH = LAST > 0 ? PLAN[32*LAST+:32] & 255 : const_digits_latency(CONSTANT, MINUS);
        // Rounding down is only wiring, but even a core without adders has one register.
        localparam integer FINAL_REGS = DEPTH == 0 || ROUND != 0 && FRACTION > 0 ? 1 : 0;

        wire advance;
        wire [X_BITS-1:0] x = {{(1 - SIGNED) {1'b0}}, in_x};
        wire [BITS-1:0] product;

        sa_pipeline #(.LATENCY(DEPTH + FINAL_REGS)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        if (LAST > 0) begin : g_graph
          wire [BITS-ZEROS-1:0] odd_product;
          assign product = {odd_product, {ZEROS{1'b0}}};
          sa_const_mul_graph #(
              .X_BITS(X_BITS), .SIGNED(SIGNED), .LAST(LAST), .MULTIPLES(MULTIPLES), .PLAN(PLAN)
          ) adders (.clk(clk), .enable(advance), .x(x), .product(odd_product));
        end else begin : g_digits
          sa_const_digits #(.X_BITS(X_BITS), .SIGNED(SIGNED), .CONSTANT(CONSTANT), .MINUS(MINUS)) adders (
              .clk(clk), .enable(advance), .x(x), .product(product)
          );
        end

        // A zero below the product keeps the slices whole when there is no fraction.
        localparam integer RESULT_BITS = result_bits(CONSTANT);
        wire negative = product[BITS-1];
        wire [BITS+FRACTION+2:0] wide = {{(FRACTION + 2) {negative}}, product, 1'b0};
        wire up = ROUND == 1 ? wide[FRACTION] : ROUND == 2 && negative && wide[FRACTION:0] != 0;
        wire unused = &wide;
        sa_delay #(.WIDTH(RESULT_BITS), .DEPTH(FINAL_REGS)) rounded (
            .clk(clk), .enable(advance), .q(out_result),
            .d(wide[FRACTION+1+:RESULT_BITS] + {{(RESULT_BITS - 1) {1'b0}}, up})
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
