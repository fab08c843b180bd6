`default_nettype none
// The paper's angle path: decisions wait as single bits, address one table per group, and TABLES - 1 adders join
// the entries, narrowest first. negative[k] arrives k / SPACING cycles after the operand.
module sa_atan2_grouped #(
    parameter integer W       = 16,
    parameter integer G       = 4,
    parameter integer SPACING = 1,
    parameter integer FIRST   = 6,
    parameter integer GROUP   = 4,
    parameter integer TABLES  = 4   // 2 or more
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [  W:0] negative,
    output wire [W-1:0] angle
);
  function integer first_decision(input integer group);
    first_decision = group == 0 ? 0 : group == TABLES ? W + 1 : FIRST + (group - 1) * GROUP;
  endfunction
  // Decisions from k on add up to less than 2^(2-k) / (2 pi) turn in size, so their sum needs k - 1 fewer bits.
  function integer sum_bits(input integer group);
    sum_bits = first_decision(group) < 2 ? W + G : W + G + 1 - first_decision(group);
  endfunction

  genvar n, k;
  generate
    // n counts the groups from the last one, in the order in which they are added.
    for (n = 0; n < TABLES; n = n + 1) begin : g_group
      localparam integer INDEX = TABLES - 1 - n;
      localparam integer FROM = first_decision(INDEX);
      localparam integer COUNT = first_decision(INDEX + 1) - FROM;
      localparam integer BITS = sum_bits(INDEX);
      localparam integer ADDER = n == 0 ? W : W + n - 1;  // continues the count of the x/y adders
      wire [COUNT-1:0] decisions;
      wire [BITS-1:0] entry, sum;

      for (k = 0; k < COUNT; k = k + 1) begin : g_wait
        sa_delay #(.DEPTH(ADDER / SPACING - (FROM + k) / SPACING)) waiting (
            .clk(clk), .enable(advance), .d(negative[FROM+k]), .q(decisions[k])
        );
      end

      sa_angle_table #(
          .FIRST_SHIFT(FROM - 1), .COUNT(COUNT), .FRACTION(W + G), .WIDTH(BITS), .OFFSET(INDEX == 0 ? 1 << (G - 1) : 0)
      ) lookup (
          .negative(decisions), .angle(entry)
      );

      if (n == 0) begin : g_narrowest
        assign sum = entry;
      end else begin : g_add
        localparam integer REST_BITS = sum_bits(INDEX + 1);
        wire [BITS:0] rest = {{(BITS + 1 - REST_BITS) {g_group[n-1].sum[REST_BITS-1]}}, g_group[n-1].sum};
        wire unused = rest[BITS];
        sa_delay #(.WIDTH(BITS), .DEPTH(INDEX == 0 || (ADDER + 1) % SPACING == 0 ? 1 : 0)) register (
            .clk(clk), .enable(advance), .d(entry + rest[BITS-1:0]), .q(sum)
        );
      end
    end
  endgenerate

  assign angle = g_group[TABLES-1].sum[G+:W];
  wire unused = &g_group[TABLES-1].sum[G-1:0];
endmodule
`default_nettype wire
