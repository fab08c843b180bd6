`default_nettype none
// Example 2.21 of Meyer-Baese: two Goldschmidt steps on two multipliers, with no seed and no guard bits.
// In and out: unsigned, 8 fraction bits. Latency: 3.
module sa_iter_divsqrt_textbook (
    input  wire       clk,
    input  wire       rst,
    input  wire       in_valid,
    output wire       in_ready,
    input  wire [8:0] a,
    input  wire [8:0] b,
    output wire       out_valid,
    input  wire       out_ready,
    output reg  [8:0] quotient,
    output reg        invalid     // a is below 1, or b is outside [1, 1.5]
);
  wire start;
  reg first, second;
  reg [8:0] target;  // goes to 1
  wire [8:0] factor = -target;  // 2 - target
  wire [17:0] quotient_next = quotient * factor;
  wire [17:0] target_next = target * factor;
  wire unused = &{quotient_next, target_next};

  sa_one_at_a_time handshake (
      .clk(clk), .rst(rst), .start(start), .finish(second),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  always @(posedge clk) begin
    if (in_ready) {quotient, target, invalid} <= {1'b1, a[7:0], 1'b1, b[7:0], !a[8] || !b[8] || b[7] && |b[6:0]};
    else if (!out_valid) {quotient, target} <= {quotient_next[16:8], target_next[16:8]};
    {first, second} <= rst ? 2'b00 : {start, first};
  end
endmodule
`default_nettype wire
