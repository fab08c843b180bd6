`default_nettype none
// Angle and length of (x, y) by word-serial radix-4 CORDIC. After Villalba, Antelo, Bruguera and Zapata, 1998.
// Every port has N - 1 fraction bits. In: signed. Out: a signed angle in radians, and an unsigned magnitude.
// Latency: N + 10 (N + 9 with SELECT = 1), less the zero digits that are skipped. One operand at a time.
module sa_radix4_vectoring #(
    parameter integer N         = 16,
    parameter integer SELECT    = 0,  // 0: comparators, digits -2 to 2; 1: a table and carry-save, digits -3 to 3
    parameter integer SKIP = SELECT == 0 ? 1 : 0,
    parameter integer MAGNITUDE = 1,  // 0: the angle only
    parameter integer GUARD     = (N == 8 ? 5 : 3 + N / 8) + SELECT
) (
    input  wire                                 clk,
    input  wire                                 rst,
    input  wire                                 in_valid,
    output wire                                 in_ready,
    input  wire signed [                 N-1:0] in_x,
    input  wire signed [                 N-1:0] in_y,
    output wire                                 out_valid,
    input  wire                                 out_ready,
    output wire        [                 N+1:0] out_angle,
    output wire        [(MAGNITUDE!=0?N:1)-1:0] out_magnitude,
    output wire                                 out_invalid     // (0, 0) has no angle
);
  localparam integer F = N + GUARD, LAST = N / 2 + SELECT, INDEX_BITS = $clog2(LAST + 1);

  generate
    case (1'b1)
      N < 8 || N > 32 || N % 8 != 0: begin : g_stop N_must_be_8_16_24_or_32 stop (); end
      SELECT < 0 || SELECT > 1: begin : g_stop SELECT_must_be_0_to_1 stop (); end
      SKIP < 0 || SKIP > 1: begin : g_stop SKIP_must_be_0_to_1 stop (); end
      SKIP == 1 && SELECT == 1: begin : g_stop SKIP_must_be_0_when_SELECT_is_1 stop (); end
      MAGNITUDE < 0 || MAGNITUDE > 1: begin : g_stop MAGNITUDE_must_be_0_to_1 stop (); end
      GUARD < (N == 8 ? 5 : 3 + N / 8) + SELECT || GUARD > 8: begin : g_stop GUARD_must_be_its_default_to_8 stop (); end
      default: begin : g_core
        reg busy, start, done;
        wire [N-1:0] x;
        wire [N:0] y;
        wire [$clog2(N)-1:0] shift;
        wire [INDEX_BITS-1:0] index;
        wire [1:0] size;
        wire reversed, from_below, negative, dividing, handover, last, finishing;

        assign in_ready  = !busy && (out_ready || !done);
        assign out_valid = done;
        always @(posedge clk) begin
          start <= in_valid && in_ready;
          busy  <= busy ? !finishing : in_valid && in_ready;
          done  <= finishing || done && !out_ready;
          if (rst) {busy, start, done} <= 3'b000;
        end

        sa_radix4_vectoring_reduce #(.N(N)) reduce (
            .clk(clk), .load(!busy), .start(start), .in_x(in_x), .in_y(in_y),
            .x(x), .y(y), .reversed(reversed), .from_below(from_below), .shift(shift), .is_zero(out_invalid)
        );

        // Either loop gives one digit per cycle: first those of the angle, then those of the magnitude.
        if (SELECT == 0) begin : g_compare
          sa_radix4_vectoring_compare #(.N(N), .F(F), .SKIP(SKIP), .MAGNITUDE(MAGNITUDE)) loop (
              .clk(clk), .rst(rst), .start(start), .x_start(x), .y_start(y),
              .index(index), .size(size), .negative(negative), .dividing(dividing), .handover(handover), .last(last)
          );
        end else begin : g_table
          sa_radix4_vectoring_table #(.N(N), .F(F), .MAGNITUDE(MAGNITUDE)) loop (
              .clk(clk), .rst(rst), .start(start), .x_start(x), .y_start(y),
              .index(index), .size(size), .negative(negative), .dividing(dividing), .handover(handover), .last(last)
          );
        end

        sa_radix4_vectoring_sum #(.N(N), .F(F), .LAST(LAST), .LARGEST(2 + SELECT), .MAGNITUDE(MAGNITUDE)) z_path (
            .clk(clk), .rst(rst), .start(start), .reversed(reversed), .from_below(from_below), .places(shift),
            .index(index), .size(size), .negative(negative), .dividing(dividing), .handover(handover), .last(last),
            .finishing(finishing), .angle(out_angle), .magnitude(out_magnitude)
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
