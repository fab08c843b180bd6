`default_nettype none
// Binary adder and subtracter in five architectures with the same ports and results.
// After Meyer-Baese, Digital Signal Processing with FPGAs, section 2.3, and "Arithmetic Basics", section 3.3.
// Rate: 1 per cycle. Latency: 1, or ceil(W / SEGMENT) when pipelined; one more with SATURATE.
module sa_adder #(
    parameter integer W        = 32,
    parameter integer VARIANT  = 0,  // 0 ripple, 1 full lookahead, 2 RCLA, 3 BCLA, 4 pipelined
    parameter integer SIGNED   = 1,
    parameter integer SATURATE = 0,  // 0: a sum that does not fit wraps
    parameter integer BLOCK    = 4,  // bits per block of RCLA and BCLA
    parameter integer SEGMENT  = 8   // most bits per segment of the pipelined adder
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire         in_op,  // 0: a + b + carry. 1: a - b - carry
    input  wire [W-1:0] in_a,
    input  wire [W-1:0] in_b,
    input  wire         in_carry,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [W-1:0] out_sum,
    output wire         out_carry,  // the carry or borrow of the operands read as unsigned
    output wire         out_overflow
);
  generate
    case (1'b1)
      W < 2 || W > 128: begin : g_stop W_must_be_2_to_128 stop (); end
      VARIANT < 0 || VARIANT > 4: begin : g_stop VARIANT_must_be_0_to_4 stop (); end
      VARIANT == 1 && W > 64: begin : g_stop W_must_be_at_most_64_for_full_lookahead stop (); end
      SIGNED < 0 || SIGNED > 1: begin : g_stop SIGNED_must_be_0_to_1 stop (); end
      SATURATE < 0 || SATURATE > 1: begin : g_stop SATURATE_must_be_0_to_1 stop (); end
      BLOCK < 2 || BLOCK > 16: begin : g_stop BLOCK_must_be_2_to_16 stop (); end
      SEGMENT < 2 || SEGMENT > 64: begin : g_stop SEGMENT_must_be_2_to_64 stop (); end
      default: begin : g_core
        localparam integer STAGES = VARIANT == 4 ? (W + SEGMENT - 1) / SEGMENT : 1;

        wire advance;
        wire [W:0] total;  // the carry or borrow above the wrapped sum

        sa_pipeline #(.LATENCY(STAGES + SATURATE)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        if (VARIANT == 4) begin : g_pipelined
          sa_adder_pipelined #(.W(W), .SEGMENTS(STAGES)) adder (
              .clk(clk), .advance(advance), .a(in_a), .b(in_b), .subtract(in_op), .carry(in_carry), .total(total)
          );
        end else begin : g_one_stage
          wire [W:0] next_total;
          sa_delay #(.WIDTH(W + 1)) stage (.clk(clk), .enable(advance), .d(next_total), .q(total));

          if (VARIANT == 0) begin : g_ripple
            sa_adder_ripple #(.W(W)) adder (
                .a(in_a), .b(in_b), .subtract(in_op), .carry(in_carry), .invert_top(in_op), .total(next_total)
            );
          end else begin : g_gates
            wire [W-1:0] addend = in_b ^ {W{in_op}};
            wire carry = in_carry ^ in_op;
            wire [W:0] sum;
            assign next_total = {sum[W] ^ in_op, sum[W-1:0]};

            if (VARIANT == 1) begin : g_lookahead
              sa_adder_lookahead #(.W(W)) adder (.a(in_a), .b(addend), .carry(carry), .sum(sum));
            end else if (VARIANT == 2) begin : g_rcla
              sa_adder_rcla #(.W(W), .BLOCK(BLOCK)) adder (.a(in_a), .b(addend), .carry(carry), .sum(sum));
            end else begin : g_bcla
              sa_adder_bcla #(.W(W), .BLOCK(BLOCK)) adder (.a(in_a), .b(addend), .carry(carry), .sum(sum));
            end
          end
        end

        // The sign of the true sum takes one more bit, which bypasses the adder so that no logic follows its carry.
        wire side;
        sa_delay #(.DEPTH(STAGES)) bypass (
            .clk(clk), .enable(advance), .d(SIGNED != 0 ? in_a[W-1] ^ in_b[W-1] : in_op), .q(side)
        );
        wire negative = SIGNED != 0 ? total[W] ^ side : side;
        wire overflow = SIGNED != 0 ? negative ^ total[W-1] : total[W];
        wire [W-1:0] limit = {negative == (SIGNED != 0), {(W - 1) {!negative}}};

        sa_delay #(.WIDTH(W + 2), .DEPTH(SATURATE)) limited (
            .clk(clk), .enable(advance),
            .d({overflow, total[W], SATURATE != 0 && overflow ? limit : total[W-1:0]}),
            .q({out_overflow, out_carry, out_sum})
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
