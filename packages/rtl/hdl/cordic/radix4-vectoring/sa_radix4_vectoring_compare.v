`default_nettype none
// The x and w paths with selection by comparators. w is y scaled by 4^step, so only the x path has a shifter.
//   x' = x + digit * w / 16^step        w' = 4 * (w - digit * x)
// Once x has stopped changing it is parked, and its adder builds the gain K. Then x / K runs on the w path.
module sa_radix4_vectoring_compare #(
    parameter integer N         = 16,
    parameter integer F         = 21,
    parameter integer SKIP = 1,
    parameter integer MAGNITUDE = 1
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire                     start,
    input  wire [            N-1:0] x_start,
    input  wire [              N:0] y_start,
    output wire [$clog2(N/2+1)-1:0] index,     // of this cycle's digit
    output wire [              1:0] size,      // 0 in a cycle without a digit
    output wire                     negative,
    output reg                      dividing,
    output wire                     handover,  // the cycle between the angle and the division
    output wire                     last
);
  localparam integer LAST = N / 2, LAST_X = N / 4, LAST_TABLED = N / 8, FIRST_SERIES = LAST_TABLED + 1;
  localparam integer INDEX_BITS = $clog2(LAST + 1), STRIDE_BITS = $clog2(LAST_X + 1);

  reg [F+1:0] x, parked;
  reg [F+3:0] w;
  reg [7:0] not_half_x, not_three_halves_x;  // the thresholds: 5 fraction bits, inverted for the comparators
  reg [INDEX_BITS-1:0] step;
  reg [STRIDE_BITS-1:0] stride;  // of the shifter, in fours
  reg [2*LAST_X+1:0] sizes;
  reg stepping, thresholds, growing, building, may_skip;

  function exceeds(input [7:0] value, input [7:0] not_threshold);
    exceeds = |({1'b0, value} + {1'b0, not_threshold} & 9'h100);
  endfunction

  // Selection. In ones' complement both signs meet the same thresholds. The twin pair looks at the next digit.
  assign negative = w[F+3];
  wire [9:0] folded = w[F-7+:10] ^ {10{negative}};
  wire one_or_more = exceeds(folded[9:2], not_half_x), two = exceeds(folded[9:2], not_three_halves_x);
  wire next_one_or_more = exceeds(folded[7:0], not_half_x), next_two = exceeds(folded[7:0], not_three_halves_x);
  wire skip = SKIP != 0 && may_skip && !one_or_more;
  wire not_zero = skip ? next_one_or_more : one_or_more, doubled = skip ? next_two : two;
  wire [1:0] digit_size = {doubled, not_zero && !doubled};

  wire [INDEX_BITS-1:0] step_1 = step + 1'b1, step_2 = step + {{(INDEX_BITS - 2) {1'b0}}, 2'd2};
  wire [INDEX_BITS-1:0] step_next = skip ? step_2 : step_1;
  wire at_end = skip ? step_1 == LAST[INDEX_BITS-1:0] : step == LAST[INDEX_BITS-1:0];
  wire before_end = skip ? step_2 == LAST[INDEX_BITS-1:0] : step_1 == LAST[INDEX_BITS-1:0];
  wire at_last_x = step == LAST_X[INDEX_BITS-1:0];
  wire freezes = at_last_x || skip && step_1 == LAST_X[INDEX_BITS-1:0];
  wire reloads = !dividing && step[INDEX_BITS-1:1] == 0;  // x still grows fast after steps 0 and 1
  wire divides_next = MAGNITUDE != 0 && !dividing && at_end;

  assign index = skip ? step_1 : step;
  assign size = stepping ? digit_size : 2'd0;
  assign handover = thresholds && dividing;
  assign last = stepping && at_end && !divides_next;

  // The w path.
  wire [F+1:0] divisor = MAGNITUDE != 0 ? parked : x;
  wire [F+1:0] w_sum;
  sa_addsub #(.WIDTH(F + 2)) w_adder (
      .a(skip ? {w[F-1:0], 2'b00} : w[F+1:0]),
      .b(doubled ? divisor << 1 : not_zero ? divisor : 0),
      .invert(!negative), .carry(!negative), .sum(w_sum)
  );

  // The x path. The shifter works while the comparators do; they then pick 2, 1, 1/2 or 1/4 times its result.
  // The same taps give x / 2 for a threshold, and size^2 * K / 2 for a term of the gain.
  // The sign is known long before the size, so the inversion comes ahead of the shifter.
  wire rotating = stepping && growing;
  wire x_subtracts = rotating && negative;
  wire [1:0] gain_size = building ? sizes[2*stride+:2] : 2'd0;
  wire signed [F+4:0] source = {rotating ? w : {2'b00, x}, 1'b0} ^ {(F + 5) {x_subtracts}};
  wire signed [F+4:0] shifted = source >>> {stride, 2'b00};
  wire twin_rotates = rotating && skip && !at_last_x;
  wire [3:0] tap = {
    twin_rotates && next_one_or_more && !next_two,
    twin_rotates && next_two || thresholds || gain_size[0],
    rotating && one_or_more && !two,
    rotating && two || gain_size[1]
  };
  wire [F+1:0] growth = {(F + 2) {tap[0]}} & shifted[0+:F+2] | {(F + 2) {tap[1]}} & shifted[1+:F+2]
                        | {(F + 2) {tap[2]}} & shifted[2+:F+2] | {(F + 2) {tap[3]}} & shifted[3+:F+2];
  wire x_carry = x_subtracts && (one_or_more || twin_rotates && next_one_or_more);
  wire [F+1:0] x_sum = x + growth + {{(F + 1) {1'b0}}, x_carry};
  wire [F+1:0] tabled_gain;
  // 3x/2 can pass 4. It does so when x is 2 or more and the sum's top bit has wrapped.
  wire [7:0] three_halves = {x[F+1] && !x_sum[F+1], x_sum[F-5+:7]};

  sa_radix4_vectoring_gain #(.F(F), .FIRST(0), .LAST(LAST_TABLED)) gain_table (
      .sizes(sizes[2*LAST_TABLED+1:0]), .gain(tabled_gain)
  );

  wire x_takes_sum = !start && !(MAGNITUDE != 0 && rotating && freezes);
  wire [F+1:0] x_otherwise = start || MAGNITUDE == 0 ? {1'b0, x_start, {(F - N + 1) {1'b0}}} : tabled_gain;

  integer i;
  always @(posedge clk) begin
    if (start || rotating || building) x <= x_takes_sum ? x_sum : x_otherwise;

    if (thresholds) begin
      if (!step[1]) not_half_x <= ~{2'b00, x[F-4+:6]};
      {not_three_halves_x, parked, stride} <= {~three_halves, x, step[STRIDE_BITS-1:0]};
      if (dividing) w <= {2'b00, parked};
      may_skip <= dividing || step[1];
    end

    if (stepping) begin
      w <= {w_sum, 2'b00};
      step <= at_end ? 0 : step_next;
      may_skip <= !before_end;
      if (divides_next) dividing <= 1'b1;
    end

    if (rotating) begin
      parked <= x_sum;
      {growing, building} <= {!freezes, MAGNITUDE != 0 && freezes};
      stride <= reloads ? 0 : freezes ? FIRST_SERIES[STRIDE_BITS-1:0] : step_next[STRIDE_BITS-1:0];
      for (i = 0; i <= LAST_X; i = i + 1) if (index == i[INDEX_BITS-1:0]) sizes[2*i+:2] <= digit_size;
    end

    // N/8 cycles. Even with every skip the angle has that many left, so the division never waits.
    if (building) begin
      building <= stride != LAST_X[STRIDE_BITS-1:0];
      stride <= stride == LAST_X[STRIDE_BITS-1:0] ? 0 : stride + 1'b1;
    end

    if (start) begin
      w <= {{2{y_start[N]}}, y_start, {(F - N + 1) {1'b0}}};
      {step, stride, sizes, dividing, building, may_skip} <= 0;
      growing <= 1'b1;
    end

    thresholds <= start || stepping && (reloads || divides_next);
    stepping <= thresholds || stepping && !reloads && !at_end;
    if (rst) {thresholds, stepping} <= 2'b00;
  end
endmodule
`default_nettype wire
