`default_nettype none
// a + b + carry, or a - b - carry, in segments of nearly equal length. Latency: SEGMENTS.
// The first clock adds all segments side by side. Each later one adds a registered carry to the next segment.
module sa_adder_pipelined #(
    parameter integer W        = 32,
    parameter integer SEGMENTS = 4
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [W-1:0] a,
    input  wire [W-1:0] b,
    input  wire         subtract,
    input  wire         carry,
    output wire [  W:0] total  // the carry or borrow above the sum
);
  genvar k;
  generate
    for (k = 0; k < SEGMENTS; k = k + 1) begin : g_segment
      localparam integer LOW = k * W / SEGMENTS;
      localparam integer BITS = (k + 1) * W / SEGMENTS - LOW;

      wire [BITS:0] alone, next_settled;
      reg [BITS:0] settled;
      always @(posedge clk) if (advance) settled <= next_settled;

      // A borrow into a subtraction is no carry into its adder.
      sa_adder_ripple #(.W(BITS)) adder (
          .a(a[LOW+:BITS]), .b(b[LOW+:BITS]), .subtract(subtract), .carry(k == 0 ? carry : subtract),
          .invert_top(k == SEGMENTS - 1 && subtract), .total(alone)
      );

      if (k == 0) begin : g_first
        assign next_settled = alone;
      end else begin : g_later
        localparam integer BITS_BELOW = LOW - (k - 1) * W / SEGMENTS;
        wire [BITS:0] waiting;
        sa_delay #(.WIDTH(BITS + 1), .DEPTH(k)) early (.clk(clk), .enable(advance), .d(alone), .q(waiting));
        assign next_settled = waiting + {{BITS{1'b0}}, g_segment[k-1].settled[BITS_BELOW]};
      end

      sa_delay #(.WIDTH(BITS), .DEPTH(SEGMENTS - 1 - k)) late (
          .clk(clk), .enable(advance), .d(settled[BITS-1:0]), .q(total[LOW+:BITS])
      );
      if (k == SEGMENTS - 1) begin : g_last
        assign total[W] = settled[BITS];
      end
    end
  endgenerate
endmodule
`default_nettype wire
