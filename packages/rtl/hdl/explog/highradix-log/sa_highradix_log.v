`default_nettype none
// y + ln x for 1 <= x < 2, B bits per cycle, by multiplicative normalisation with selection by rounding.
// After Pineiro, Ercegovac and Bruguera, Journal of VLSI Signal Processing 40, 2005.
// In and out: W fraction bits. With N = ceil(W / B), a result takes N cycles and the latency is N + 2.
module sa_highradix_log #(
    parameter integer W  = 32,
    parameter integer B  = 7,   // the radix is 2^B
    parameter integer YI = 8    // integer bits of y, with its sign
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   in_valid,
    output wire                   in_ready,
    input  wire        [     W:0] in_x,
    input  wire signed [W+YI-1:0] in_y,
    output wire                   out_valid,
    input  wire                   out_ready,
    output wire signed [  W+YI:0] out_result,
    output wire                   out_invalid  // x is below 1; the result is 0
);
  generate
    case (1'b1)
      W < 12 || W > 64: begin : g_stop W_must_be_12_to_64 stop (); end
      B < 3 || B > 10: begin : g_stop B_must_be_3_to_10 stop (); end
      YI < 1 || YI > 16: begin : g_stop YI_must_be_1_to_16 stop (); end
      default: begin : g_core
        localparam integer N = (W + B - 1) / B;
        localparam integer P = W + $clog2(N) + 1 > N * B ? W + $clog2(N) + 1 : N * B;

        // step[j-1] marks the cycle of digit j. The sum runs a cycle behind, as its table is read in between.
        reg [N-1:0] step;
        reg free, summing_last, valid;
        wire advance = out_ready || !valid;
        assign in_ready  = advance && free;
        assign out_valid = valid;

        always @(posedge clk) begin
          if (advance) begin
            step <= {step[N-2:0], in_valid && free};
            free <= free ? !in_valid : step[N-2];
            {valid, summing_last} <= {summing_last, step[N-1]};
          end
          if (rst) {step, summing_last, valid, free} <= {{(N + 2) {1'b0}}, 1'b1};
        end

        wire [P:0] w;
        wire [B:0] digit, unused_digit;

        sa_highradix_digits #(.W(W), .B(B), .P(P), .UPDATES(N - 1)) digits (
            .clk(clk), .advance(advance), .load(free), .fraction(in_x[W-1:0]), .step(step[N-2:0]),
            .w(w), .digit(digit), .next_digit(unused_digit)
        );

        sa_highradix_log_sum #(.W(W), .B(B), .YI(YI), .N(N), .P(P)) accumulator (
            .clk(clk), .advance(advance), .load(free), .y(in_y), .below_one(!in_x[W]),
            .step(step), .w(w), .digit(digit), .result(out_result), .invalid(out_invalid)
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
