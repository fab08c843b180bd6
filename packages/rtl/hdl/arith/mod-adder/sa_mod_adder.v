`default_nettype none
// (a + b) mod M. After Meyer-Baese, Digital Signal Processing with FPGAs, sections 2.2.1 and 2.3.2.
// In and out: unsigned, below M. With VARIANT = 4 they are in diminished-one code: v is v - 1, and 0 is M - 1.
// Rate: 1 per cycle. Latency: 1 for the multiplexer form, 3 pipelined, otherwise 2.
module sa_mod_adder #(
    parameter integer VARIANT = 0,  // 0 multiplexer, 1 pipelined, 2 ROM, 3 M = 2^b - 1, 4 M = 2^b + 1
    parameter integer M       = VARIANT == 3 ? 255 : VARIANT == 4 ? 257 : 251
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 in_valid,
    output wire                 in_ready,
    input  wire [$clog2(M)-1:0] in_a,
    input  wire [$clog2(M)-1:0] in_b,
    output wire                 out_valid,
    input  wire                 out_ready,
    output wire [$clog2(M)-1:0] out_sum,
    output wire                 out_invalid  // the code of an operand is M or more
);
  localparam integer W = $clog2(M);
  localparam integer LATENCY = VARIANT == 0 ? 1 : VARIANT == 1 ? 3 : 2;

  generate
    case (1'b1)
      VARIANT < 0 || VARIANT > 4: begin : g_stop VARIANT_must_be_0_to_4 stop (); end
      M < 2 || M > 1 << 30: begin : g_stop M_must_be_2_to_1073741824 stop (); end
      VARIANT == 2 && M > 1024: begin : g_stop M_must_be_at_most_1024_for_a_ROM stop (); end
      VARIANT == 3 && M != (1 << W) - 1: begin : g_stop M_must_be_one_below_a_power_of_two stop (); end
      VARIANT == 4 && (M < 3 || 2 * (M - 1) != 1 << W): begin : g_stop
        M_must_be_odd_and_one_above_a_power_of_two stop ();
      end
      default: begin : g_core
        wire advance;
        wire [1:0] too_large, was_too_large;

        sa_pipeline #(.LATENCY(LATENCY)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        sa_at_least #(.WIDTH(W), .LIMIT(M)) check_a (.value(in_a), .reached(too_large[0]));
        sa_at_least #(.WIDTH(W), .LIMIT(M)) check_b (.value(in_b), .reached(too_large[1]));
        sa_delay #(.WIDTH(2)) checks (.clk(clk), .enable(advance), .d(too_large), .q(was_too_large));
        sa_delay #(.DEPTH(LATENCY - 1)) flag (.clk(clk), .enable(advance), .d(|was_too_large), .q(out_invalid));

        if (VARIANT == 0) begin : g_mux
          sa_mod_adder_mux #(.M(M)) adder (.clk(clk), .advance(advance), .a(in_a), .b(in_b), .sum(out_sum));
        end else if (VARIANT == 1) begin : g_pipelined
          sa_mod_adder_pipelined #(.M(M)) adder (.clk(clk), .advance(advance), .a(in_a), .b(in_b), .sum(out_sum));
        end else if (VARIANT == 2) begin : g_rom
          sa_mod_adder_rom #(.M(M)) adder (.clk(clk), .advance(advance), .a(in_a), .b(in_b), .sum(out_sum));
        end else if (VARIANT == 3) begin : g_mersenne
          sa_mod_adder_mersenne #(.B(W)) adder (.clk(clk), .advance(advance), .a(in_a), .b(in_b), .sum(out_sum));
        end else begin : g_fermat
          sa_mod_adder_fermat #(.B(W - 1)) adder (.clk(clk), .advance(advance), .a(in_a), .b(in_b), .sum(out_sum));
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
