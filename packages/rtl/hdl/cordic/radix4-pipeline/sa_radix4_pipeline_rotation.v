`default_nettype none
// One radix-4 micro-rotation: two radix-2 rotations by the same tangent b = 2^-SHIFT, multiplied out.
//   x' = x - m * digit * b * y - m * p * b^2 * x        y' = y + digit * b * x - m * p * b^2 * y
// m is 1, 0 or -1 for the circular, linear or hyperbolic system, and p is -1, 0 or 1 for a digit of size 0, 1 or 2.
// Only a double stage has the b^2 terms, and a second cycle for them. `digit` and `system` come one cycle early.
module sa_radix4_pipeline_rotation #(
    parameter integer WIDTH        = 24,
    parameter integer REDUNDANT = 1,
    parameter integer SHIFT        = 1,
    parameter integer DOUBLE       = 1
) (
    input  wire                                clk,
    input  wire                                advance,
    input  wire [                         2:0] digit,
    input  wire [                         1:0] system,
    input  wire [2*(REDUNDANT+1)*WIDTH-1:0] vector_in,  // {y, x}
    output wire [2*(REDUNDANT+1)*WIDTH-1:0] vector_out
);
  localparam integer BITS = (REDUNDANT + 1) * WIDTH;
  localparam [7:0] ONCE = SHIFT[7:0], TWICE = ONCE - 8'd1, SQUARED = ONCE << 1;
  wire linear = system[0], hyperbolic = system[1], negative = digit[2];

  genvar i;
  generate
    for (i = 0; i < 2; i = i + 1) begin : g_component
      wire [BITS-1:0] own = vector_in[BITS*i+:BITS], other = vector_in[BITS*(1-i)+:BITS];
      wire [BITS-1:0] crossed;
      reg [1:0] size;
      reg subtract;
      always @(posedge clk) begin
        if (advance) {subtract, size} <= i == 0 ? {negative == hyperbolic, linear ? 2'b00 : digit[1:0]} : digit;
      end

      sa_radix4_pipeline_row #(.WIDTH(WIDTH), .REDUNDANT(REDUNDANT), .SHIFTS({8'd0, TWICE, ONCE})) cross_term (
          .clk(clk), .advance(advance), .a(own), .source(other), .select({1'b0, size}), .subtract(subtract),
          .sum(crossed)
      );

      if (DOUBLE != 0) begin : g_double
        reg even, shrinks;
        always @(posedge clk) if (advance) {even, shrinks} <= {!digit[0] && !linear, digit[1] != hyperbolic};
        sa_radix4_pipeline_row #(
            .WIDTH(WIDTH), .REDUNDANT(REDUNDANT), .SHIFTS({16'd0, SQUARED}), .HOLD(1)
        ) square_term (
            .clk(clk), .advance(advance), .a(crossed), .source(own), .select({2'b00, even}), .subtract(shrinks),
            .sum(vector_out[BITS*i+:BITS])
        );
      end else begin : g_single
        assign vector_out[BITS*i+:BITS] = crossed;
      end
    end
  endgenerate
endmodule
`default_nettype wire
