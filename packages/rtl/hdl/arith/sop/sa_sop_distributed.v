`default_nettype none
// Distributed arithmetic: each cycle, BITS bits of every x, lowest first, address tables of sums of coefficients. The
// words are added up, and go into an accumulator that shifts right. With BITS = W no accumulator is needed.
module sa_sop_distributed #(
    parameter integer         N            = 4,
    parameter integer         W            = 8,
    parameter integer         SIGNED       = 1,
    parameter integer         TABLE        = 4,
    parameter integer         BITS         = 1,
    parameter         [511:0] COEFFICIENTS = 0,  // signed, 32 bits each
    parameter integer         EXACT_BITS   = 19
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  in_valid,
    output wire                  in_ready,
    input  wire [       N*W-1:0] x,
    output wire                  out_valid,
    input  wire                  out_ready,
    output wire [EXACT_BITS-1:0] sum
);
  // Signed bits that hold any sum of coefficients, and its negative.
  function integer word_bits(input integer terms);
    integer term, value, above, below;
    begin
      above = 1;
      below = 1;
      for (term = 0; term < terms; term = term + 1) begin
        value = COEFFICIENTS[32*term+:32];
        if (value > 0) above = above + value;
        else below = below - value;
      end
      word_bits = 1 + $clog2(above > below ? above : below);
    end
  endfunction

  localparam integer WORD = word_bits(N), STEPS = W / BITS, TABLES = (N + TABLE - 1) / TABLE;
  // The sign bits count negative. Bit by bit, the accumulator subtracts; otherwise their tables hold negatives.
  localparam integer SUBTRACTS = SIGNED != 0 && BITS == 1 ? 1 : 0;
  localparam integer SIGN_TABLES = SIGNED == 0 || BITS == 1 ? 0 : STEPS == 1 ? 1 : 2;
  localparam integer LOOKUP = 1 + $clog2(TABLES) + $clog2(BITS);
  localparam integer LATENCY = STEPS == 1 ? LOOKUP : STEPS + LOOKUP + SUBTRACTS + 1;

  wire advance, idle;
  wire [LATENCY:0] age;
  sa_sop_schedule #(.STEPS(STEPS), .LATENCY(LATENCY)) schedule (
      .clk(clk), .rst(rst), .advance(advance), .idle(idle), .age(age),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  wire [BITS*N-1:0] slices;  // bit 0 of every x, then bit 1, ...
  wire [BITS*WORD-1:0] slice_sums;
  wire [WORD+BITS-1:0] step;
  wire [WORD+W-1:0] total;
  wire [EXACT_BITS+WORD+W-1:0] total_wide = {{EXACT_BITS{SIGNED != 0 && total[WORD+W-1]}}, total};
  wire unused = &{age, idle, total_wide};
  assign sum = total_wide[EXACT_BITS-1:0];

  genvar term, place, part;
  generate
    for (term = 0; term < N; term = term + 1) begin : g_term
      wire [W-1:0] given = x[W*term+:W];
      wire [W-1:0] left;
      if (STEPS == 1) begin : g_whole
        assign left = given;
      end else begin : g_shifted
        // What enters at the top is never read, so those bits need no multiplexer.
        sa_delay #(.WIDTH(W)) shifter (
            .clk(clk), .enable(advance), .d(idle ? given : {given[W-1-:BITS], left[W-1:BITS]}), .q(left)
        );
      end
      for (place = 0; place < BITS; place = place + 1) begin : g_place
        assign slices[N*place+term] = left[place];
      end
    end

    for (place = 0; place < BITS; place = place + 1) begin : g_slice
      wire [TABLES*WORD-1:0] words;
      for (part = 0; part < TABLES; part = part + 1) begin : g_table
        localparam integer FIRST = part * TABLE, TERMS = N - FIRST < TABLE ? N - FIRST : TABLE;
        sa_sop_table #(
            .TERMS(TERMS), .COEFFICIENTS(COEFFICIENTS[32*FIRST+:32*TERMS]), .ROW_WIDTH(WORD),
            .NEGATE(place == BITS - 1 ? SIGN_TABLES : 0)
        ) lookup (
            .clk(clk), .enable(advance), .bits(slices[N*place+FIRST+:TERMS]), .negate(age[STEPS]),
            .word(words[WORD*part+:WORD])
        );
      end
      sa_sop_tree #(.COUNT(TABLES), .WIDTH(WORD)) across_tables (
          .clk(clk), .enable(advance), .words(words), .total(slice_sums[WORD*place+:WORD])
      );
    end

    sa_sop_tree #(.COUNT(BITS), .WIDTH(WORD), .SHIFT(1)) across_bits (
        .clk(clk), .enable(advance), .words(slice_sums), .total(step)
    );

    if (STEPS == 1) begin : g_parallel
      assign total = step;
    end else begin : g_serial
      sa_sop_accumulator #(.WORD(WORD), .W(W), .BITS(BITS), .SUBTRACTS(SUBTRACTS)) accumulator (
          .clk(clk), .enable(advance), .step(step), .subtract(age[STEPS+LOOKUP]),
          .restart_next(age[LOOKUP+SUBTRACTS]), .total(total)
      );
    end
  endgenerate
endmodule
`default_nettype wire
