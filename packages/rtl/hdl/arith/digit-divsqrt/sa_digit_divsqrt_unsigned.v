`default_nettype none
// Picks the datapath of sa_digit_divsqrt and gives it a handshake. `tag` travels with the operands.
module sa_digit_divsqrt_unsigned #(
    parameter integer W       = 16,
    parameter integer OPS     = 0,
    parameter integer METHOD  = 0,
    parameter integer ARRAY   = 0,
    parameter integer SPACING = 1
) (
    input  wire                            clk,
    input  wire                            rst,
    input  wire                            in_valid,
    output wire                            in_ready,
    input  wire                            is_root,
    input  wire [                   W-1:0] a,
    input  wire [                   W-1:0] b,
    input  wire [                 2*W-1:0] x,
    input  wire [                     1:0] tag,
    output wire                            out_valid,
    input  wire                            out_ready,
    output wire [                   W-1:0] result,
    output wire [(OPS == 1 ? W - 1 : W):0] remainder,
    output wire                            invalid,
    output wire [                     1:0] tag_done
);
  generate
    if (ARRAY != 0) begin : g_array
      localparam integer LATENCY = (W + (METHOD == 0 ? 1 : 0) + SPACING - 1) / SPACING;
      wire advance;
      wire unused = is_root;

      sa_pipeline #(.LATENCY(LATENCY)) handshake (
          .clk(clk), .rst(rst), .advance(advance),
          .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
      );
      sa_delay #(.WIDTH(2), .DEPTH(LATENCY)) tags (.clk(clk), .enable(advance), .d(tag), .q(tag_done));
      sa_digit_divsqrt_array #(.W(W), .ROOT(OPS - 1), .METHOD(METHOD), .SPACING(SPACING)) stages (
          .clk(clk), .advance(advance), .operand(OPS == 2 ? x : {a, {W{1'b0}}}), .b(b),
          .result(result), .remainder(remainder), .invalid(invalid)
      );
    end else begin : g_one_at_a_time
      wire start, finish;

      sa_one_at_a_time handshake (
          .clk(clk), .rst(rst), .start(start), .finish(finish),
          .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
      );
      sa_delay #(.WIDTH(3)) tags (
          .clk(clk), .enable(in_ready), .d({tag, OPS != 2 && !is_root && b == 0}), .q({tag_done, invalid})
      );

      if (METHOD != 3) begin : g_loop
        wire unused = start;
        sa_digit_divsqrt_loop #(.W(W), .OPS(OPS), .METHOD(METHOD)) loop (
            .clk(clk), .rst(rst), .idle(in_ready), .collected(out_valid && out_ready), .finish(finish),
            .root_wanted(is_root), .a(a), .b(b), .x(x), .result(result), .remainder(remainder)
        );
      end else if (OPS == 1) begin : g_srt_divide
        wire unused = &x;
        sa_digit_divsqrt_srt_divide #(.W(W)) loop (
            .clk(clk), .rst(rst), .idle(in_ready), .start(start), .finish(finish),
            .a(a), .b(b), .by_zero(invalid), .quotient(result), .remainder(remainder)
        );
      end else begin : g_srt_root
        wire unused = &a;
        sa_digit_divsqrt_srt_root #(.W(W)) loop (
            .clk(clk), .rst(rst), .idle(in_ready), .start(start), .finish(finish),
            .x(x), .root(result), .remainder(remainder)
        );
      end
    end
  endgenerate
endmodule
`default_nettype wire
