`default_nettype none
// value mod M. Tables give the residue of each four high bits, and these are added to the low bits. One more table
// folds that sum to below 2 M, and a correction ends the work. Latency: 4, or 3 if SHORT.
module sa_rns_reduce #(
    parameter integer M      = 13,
    parameter integer W      = 18,  // 2 or more
    parameter integer SIGNED = 0,
    parameter integer SHORT  = 0    // 1 for a value of at most clog2(M) + 6 bits, which needs one table
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [        W-1:0] value,
    output reg  [$clog2(M)-1:0] residue
);
  localparam integer N = $clog2(M);
  // With this many bits added as they are, three tables still leave only four bits to fold.
  localparam integer LOW_BITS = N + 2 < W ? N + 2 : W - 1;
  localparam integer TABLES = (W - LOW_BITS + 3) / 4;
  localparam integer PAIRS = TABLES / 2 + 1;
  localparam integer NEEDED_BITS = $clog2((1 << LOW_BITS) + TABLES * (M - 1));
  localparam integer SUM_BITS = NEEDED_BITS > N ? NEEDED_BITS : N + 1;

  wire [2*PAIRS*SUM_BITS-1:0] terms;
  assign terms[0+:SUM_BITS] = {{(SUM_BITS - LOW_BITS) {1'b0}}, value[LOW_BITS-1:0]};
  reg [PAIRS*SUM_BITS-1:0] pairs;

  genvar k;
  generate
    for (k = 1; k < 2 * PAIRS; k = k + 1) begin : g_term
      localparam integer LOW = LOW_BITS + 4 * (k - 1);
      localparam integer BITS = W - LOW < 4 ? W - LOW : 4;
      if (k <= TABLES) begin : g_table
        sa_rns_times #(
            .M(M), .FACTOR((1 << LOW) % M), .COUNT(1 << BITS), .SIGNED(k == TABLES ? SIGNED : 0), .WIDTH(SUM_BITS)
        ) weigh (.x(value[LOW+:BITS]), .result(terms[k*SUM_BITS+:SUM_BITS]));
      end else begin : g_none
        assign terms[k*SUM_BITS+:SUM_BITS] = 0;
      end
    end
    for (k = 0; k < PAIRS; k = k + 1) begin : g_pair
      always @(posedge clk)
        if (advance) pairs[k*SUM_BITS+:SUM_BITS] <= terms[2*k*SUM_BITS+:SUM_BITS] + terms[(2*k+1)*SUM_BITS+:SUM_BITS];
    end
  endgenerate

  function [SUM_BITS-1:0] added(input [PAIRS*SUM_BITS-1:0] words);
    integer i;
    begin
      added = 0;
      for (i = 0; i < PAIRS; i = i + 1) added = added + words[i*SUM_BITS+:SUM_BITS];
    end
  endfunction

  wire [SUM_BITS-1:0] sum;
  sa_delay #(.WIDTH(SUM_BITS), .DEPTH(1 - SHORT)) stage (.clk(clk), .enable(advance), .d(added(pairs)), .q(sum));

  // The N - 1 low bits are below M as they stand.
  localparam [N:0] BELOW_M = (1 << (N - 1)) - 1;
  wire [N:0] high;
  wire [N-1:0] corrected;
  reg [N:0] folded;

  sa_rns_times #(.M(M), .FACTOR((1 << (N - 1)) % M), .COUNT(1 << (SUM_BITS - N + 1)), .WIDTH(N + 1)) fold (
      .x(sum[SUM_BITS-1:N-1]), .result(high)
  );
  sa_rns_times #(.M(M), .COUNT(M + (1 << (N - 1)))) correction (.x(folded), .result(corrected));

  always @(posedge clk) begin
    if (advance) begin
      folded  <= high + (sum[N:0] & BELOW_M);
      residue <= corrected;
    end
  end
endmodule
`default_nettype wire
