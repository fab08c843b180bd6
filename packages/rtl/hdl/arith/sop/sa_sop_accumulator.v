`default_nettype none
// Adds steps whose weight grows by 2^BITS each cycle. The total shifts right instead, and keeps the bits shifted out.
// Latency: 1 + SUBTRACTS.
module sa_sop_accumulator #(
    parameter integer WORD      = 9,  // signed bits of the total above its W lowest
    parameter integer W         = 8,
    parameter integer BITS      = 1,
    parameter integer SUBTRACTS = 1   // 0: `subtract` is ignored
) (
    input  wire                 clk,
    input  wire                 enable,
    input  wire [WORD+BITS-1:0] step,
    input  wire                 subtract,      // with its step, which is not a first one
    input  wire                 restart_next,  // a cycle before a first step reaches the adder
    output reg  [   WORD+W-1:0] total
);
  wire [WORD-1:0] high = total[W+:WORD];
  wire [WORD+BITS-1:0] high_wide = {{BITS{high[WORD-1]}}, high};
  wire [WORD+BITS-1:0] sum;
  reg goes_on;

  generate
    if (SUBTRACTS != 0) begin : g_add_or_subtract
      // The extra place carries the 1 of -step = ~step + 1 in.
      reg [WORD+BITS:0] turned;
      wire unused;
      always @(posedge clk) if (enable) turned <= {step, 1'b0} ^ {(WORD + BITS + 1) {subtract}};
      sa_add_if #(.WIDTH(WORD + BITS + 1)) adder (
          .a(turned), .b({high_wide, 1'b1}), .enable(goes_on), .sum({sum, unused})
      );
    end else begin : g_add
      wire unused = subtract;
      sa_add_if #(.WIDTH(WORD + BITS)) adder (.a(step), .b(high_wide), .enable(goes_on), .sum(sum));
    end
  endgenerate

  always @(posedge clk) if (enable) {goes_on, total} <= {!restart_next, sum, total[W-1:BITS]};
endmodule
`default_nettype wire
