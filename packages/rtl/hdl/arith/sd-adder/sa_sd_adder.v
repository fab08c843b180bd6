`default_nettype none
// Carry-free addition of radix-2 signed digits. After Meyer-Baese, Digital Signal Processing with FPGAs, table 2.2,
// and "Arithmetic Basics", section 3.4.1.
// A number is two words {minus, plus} and stands for plus - minus, so every bit pattern is a number.
// In: W digits. Out: W + 1 digits, or W + 2 bits of two's complement. Rate: 1 per cycle. Latency: 1 + CONVERT.
module sa_sd_adder #(
    parameter integer W       = 16,
    parameter integer VARIANT = 0,  // 0: two rows of full adders. 1: the table of interim sums and carries
    parameter integer CONVERT = 0   // 1: the sum leaves in two's complement
) (
    input  wire                                  clk,
    input  wire                                  rst,
    input  wire                                  in_valid,
    output wire                                  in_ready,
    input  wire [                       2*W-1:0] in_a,
    input  wire [                       2*W-1:0] in_b,
    output wire                                  out_valid,
    input  wire                                  out_ready,
    output wire [(CONVERT != 0 ? W : 2 * W)+1:0] out_sum
);
  generate
    case (1'b1)
      W < 2 || W > 128: begin : g_stop W_must_be_2_to_128 stop (); end
      VARIANT < 0 || VARIANT > 1: begin : g_stop VARIANT_must_be_0_to_1 stop (); end
      CONVERT < 0 || CONVERT > 1: begin : g_stop CONVERT_must_be_0_to_1 stop (); end
      default: begin : g_core
        wire advance;
        wire [2*W+1:0] digits;

        sa_pipeline #(.LATENCY(1 + CONVERT)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        if (VARIANT == 1) begin : g_table
          sa_sd_adder_table #(.W(W)) adder (.a(in_a), .b(in_b), .sum(digits));
        end else begin : g_rows
          sa_sd_adder_rows #(.W(W)) adder (.a(in_a), .b(in_b), .sum(digits));
        end

        if (CONVERT != 0) begin : g_binary
          sa_sd_to_binary #(.W(W + 1)) converter (.clk(clk), .advance(advance), .digits(digits), .value(out_sum));
        end else begin : g_digits
          sa_delay #(.WIDTH(2 * W + 2)) stage (.clk(clk), .enable(advance), .d(digits), .q(out_sum));
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
