`default_nettype none
// (a + b) mod M or (a - b) mod M, for operands below M. Latency: 2.
module sa_rns_addsub #(
    parameter integer M = 13
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire                 subtract,
    input  wire [$clog2(M)-1:0] a,
    input  wire [$clog2(M)-1:0] b,
    output reg  [$clog2(M)-1:0] result
);
  localparam integer N = $clog2(M);

  // The top bit of `total` is an inverted carry or borrow: a bare carry would cost an iCE40 cell and its delay.
  wire [N:0] next_total;
  reg [N:0] total;
  reg subtracted;
  sa_addsub #(.WIDTH(N + 1)) adder (
      .a({1'b1, a}), .b({1'b0, b}), .invert(subtract), .carry(subtract), .sum(next_total)
  );

  // In gates, as the correction is a constant and the word is short.
  function [N-1:0] plus(input [N-1:0] value, input [N-1:0] step);
    integer i;
    reg carry;
    begin
      carry = 1'b0;
      for (i = 0; i < N; i = i + 1) begin
        plus[i] = value[i] ^ step[i] ^ carry;
        carry   = value[i] ^ step[i] ? carry : value[i];
      end
    end
  endfunction

  wire too_large;
  sa_at_least #(.WIDTH(N), .LIMIT(M)) check (.value(total[N-1:0]), .reached(too_large));
  wire wraps = !total[N] || !subtracted && too_large;

  always @(posedge clk) begin
    if (advance) begin
      total      <= next_total;
      subtracted <= subtract;
      result     <= wraps ? plus(total[N-1:0], subtracted ? M[N-1:0] : -M[N-1:0]) : total[N-1:0];
    end
  end
endmodule
`default_nettype wire
