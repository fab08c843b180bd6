`default_nettype none
// The x and w paths in carry-save, with selection by a table. The recurrences and the ports are those of
// sa_radix4_vectoring_compare. Step 0 is radix 2. Only the short estimates have a carry chain inside the loop.
module sa_radix4_vectoring_table #(
    parameter integer N         = 16,
    parameter integer F         = 22,
    parameter integer MAGNITUDE = 1
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire                     start,
    input  wire [            N-1:0] x_start,
    input  wire [              N:0] y_start,
    output reg  [$clog2(N/2+2)-1:0] index,
    output wire [              1:0] size,
    output wire                     negative,
    output reg                      dividing,
    output reg                      handover,
    output wire                     last
);
  localparam integer LAST = N / 2 + 1, LAST_X = N / 4 + 1, TABLED = N / 8, FIRST_SERIES = TABLED + 1;
  localparam integer WIDTH = F + 5, INDEX_BITS = $clog2(LAST + 1), STRIDE_BITS = $clog2(LAST_X + 1);

  reg [WIDTH-1:0] x_sums, x_carries, w_sums, w_carries;
  reg stepping, first, growing, building;

  wire [6:0] x_estimate = x_sums[F-4+:7] + x_carries[F-4+:7];
  wire [7:0] w_estimate = w_sums[F-3+:8] + w_carries[F-3+:8];
  wire [1:0] tabled_size;
  wire tabled_negative;
  sa_radix4_vectoring_digit digit_table (
      .x_estimate(x_estimate), .w_estimate(w_estimate[7:1]), .size(tabled_size), .negative(tabled_negative)
  );
  wire [1:0] digit_size = first ? 2'd1 : tabled_size;
  assign negative = first ? w_sums[WIDTH-1] : tabled_negative;
  assign size = stepping ? digit_size : 2'd0;

  wire at_end = index == LAST[INDEX_BITS-1:0];
  wire divides_next = MAGNITUDE != 0 && !dividing && at_end;
  assign last = stepping && at_end && !divides_next;

  // A carry-save pair has no sign to extend. With the estimate in place of its top bits, one half holds the sign.
  wire signed [WIDTH-1:0] w_signed = {w_estimate, w_sums[F-4:0]};
  wire [WIDTH-1:0] signed_shifted = w_signed >>> {index[STRIDE_BITS-1:0], 2'b00};
  wire [WIDTH-1:0] carries_shifted = {8'd0, w_carries[F-4:0]} >> {index[STRIDE_BITS-1:0], 2'b00};
  wire [2*WIDTH-1:0] x_next, w_next;
  sa_radix4_vectoring_carry_save #(.WIDTH(WIDTH)) x_adder (
      .a({x_carries, x_sums}), .b({carries_shifted, signed_shifted}), .size(digit_size), .subtract(negative),
      .result(x_next)
  );
  sa_radix4_vectoring_carry_save #(.WIDTH(WIDTH)) w_adder (
      .a({w_carries, w_sums}), .b({x_carries, x_sums}), .size(digit_size), .subtract(!negative), .result(w_next)
  );

  // The gain follows one step behind, outside the loop: K' = K + size^2 * K / 2^(4 * step + 1).
  reg [2*TABLED-1:0] sizes;
  reg [F+1:0] gain;
  reg [STRIDE_BITS-1:0] previous_index;
  wire [F+1:0] tabled_gain;
  wire [1:0] previous_size = sizes[2*TABLED-1-:2];
  wire [2*TABLED+1:0] sizes_next = {digit_size, sizes};
  wire [F+1:0] eight_terms = gain >> 4 * FIRST_SERIES - 2 >> {previous_index - FIRST_SERIES[STRIDE_BITS-1:0], 2'b00};
  wire [F+1:0] odd_term = previous_size[0] ? eight_terms >> 3 : 0;
  wire [F+1:0] even_terms = !previous_size[1] ? 0 : previous_size[0] ? eight_terms : eight_terms >> 1;
  wire unused = &sizes_next[1:0];
  sa_radix4_vectoring_gain #(.F(F), .FIRST(1), .LAST(TABLED)) gain_table (.sizes(sizes), .gain(tabled_gain));

  always @(posedge clk) begin
    {sizes, previous_index} <= {sizes_next[2*TABLED+1:2], index[STRIDE_BITS-1:0]};
    if (index == FIRST_SERIES[INDEX_BITS-1:0]) gain <= tabled_gain;
    else if (building) gain <= gain + odd_term + even_terms;
    building <= growing && index >= FIRST_SERIES[INDEX_BITS-1:0];

    if (stepping) begin
      {w_carries, w_sums} <= {w_next[WIDTH+:WIDTH] << 2, w_next[0+:WIDTH] << 2};
      if (growing) {x_carries, x_sums} <= x_next;
      if (index == LAST_X[INDEX_BITS-1:0]) growing <= 1'b0;
      index <= at_end ? 0 : index + 1'b1;
      if (divides_next) dividing <= 1'b1;
    end
    if (handover) {w_carries, w_sums, x_carries, x_sums} <= {x_carries, x_sums, {(WIDTH + 3) {1'b0}}, gain};
    if (start) begin
      x_sums <= {4'd0, x_start, {(F - N + 1) {1'b0}}};
      w_sums <= {{3{y_start[N]}}, y_start, {(F - N + 1) {1'b0}}};
      {x_carries, w_carries, index, dividing} <= 0;
      growing <= 1'b1;
    end

    first <= start;
    handover <= stepping && divides_next;
    stepping <= start || handover || stepping && !at_end;
    if (rst) {handover, stepping} <= 2'b00;
  end
endmodule
`default_nettype wire
