`default_nettype none
// Arithmetic on logarithmic numbers, +-2^e. Products and quotients add and subtract e; sums take a table.
// After Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.2.2.
// A word is {kind, sign, e}. Kinds: 0 zero, 1 ordinary, 2 infinite, 3 NaN. e: signed, I integer and F fraction bits.
// Operations: 0 a + b, 1 a - b, 2 a * b, 3 a / b, 4 a^2, 5 sqrt(a). Latency: 5, or 6 if F > 5. Rate: 1 per cycle.
module sa_lns #(
    parameter integer I = 3,  // integer bits of e, besides its sign
    parameter integer F = 4
) (
    input  wire           clk,
    input  wire           rst,
    input  wire           in_valid,
    output wire           in_ready,
    input  wire [    2:0] in_op,
    input  wire [I+F+3:0] in_a,
    input  wire [I+F+3:0] in_b,
    output wire           out_valid,
    input  wire           out_ready,
    output wire [I+F+3:0] out_result,
    output wire           out_invalid,   // the result is NaN
    output wire           out_overflow,  // finite operands gave infinity
    output wire           out_underflow  // the result is too small, and becomes zero
);
  generate
    case (1'b1)
      I < 3 || I > 7: begin : g_stop I_must_be_3_to_7 stop (); end
      F < 2 || F > 8: begin : g_stop F_must_be_2_to_8 stop (); end
      default: begin : g_core
        localparam integer E = I + F + 1;
        localparam integer LOOKUP = F > 5 ? 2 : 1;  // block RAM needs a register behind it
        localparam [1:0] ZERO = 2'd0, ORDINARY = 2'd1, INFINITE = 2'd2, NAN = 2'd3;
        wire advance;

        sa_pipeline #(.LATENCY(4 + LOOKUP)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        // Cycle 1: the sum of the exponents for a product, and otherwise their difference.
        wire multiplies = in_op == 3'd2;
        wire [E:0] total_next;
        reg [E:0] total;
        reg [E+2:0] a, b;
        reg [2:0] op;
        sa_addsub #(.WIDTH(E + 1)) exponents (
            .a({in_a[E-1], in_a[E-1:0]}), .b({in_b[E-1], in_b[E-1:0]}), .invert(!multiplies), .carry(!multiplies),
            .sum(total_next)
        );
        always @(posedge clk) begin
          if (advance) begin
            total <= total_next;
            {op, a, b} <= {in_op, in_a, in_b[E+2:E+1], in_b[E] ^ (in_op == 3'd1), in_b[E-1:0]};
          end
        end

        // Cycle 2: the exponent to start from, the table's address, and what the operands' kinds decide.
        wire is_sum = op[2:1] == 2'd0;
        wire takes_b = b[E+2:E+1] != ZERO && (a[E+2:E+1] == ZERO || b[E+2] || !a[E+2] && total[E]);
        wire [E:0] larger = takes_b ? {b[E-1], b[E-1:0]} : {a[E-1], a[E-1:0]};
        wire [E:0] of_a = op[0] ? {{2{a[E-1]}}, a[E-1:1]} : {a[E-1:0], 1'b0};
        wire [E-1:0] distance_next;
        wire [1:0] kind_next;
        wire sign_next, by_zero_next;
        reg [E:0] base;
        reg [E-1:0] distance;
        reg [1:0] kind;
        reg sign, by_zero, looks_up, unlike, rounds_up;

        sa_negate #(.WIDTH(E)) size (.value(total[E-1:0]), .negate(total[E]), .result(distance_next));
        sa_lns_special special (
            .op(op), .a_kind(a[E+2:E+1]), .a_sign(a[E]), .b_kind(b[E+2:E+1]), .b_sign(b[E]), .takes_b(takes_b),
            .kind(kind_next), .sign(sign_next), .by_zero(by_zero_next)
        );
        always @(posedge clk) begin
          if (advance) begin
            base <= is_sum ? larger : op[2] ? of_a : total;
            {distance, kind, sign, by_zero} <= {distance_next, kind_next, sign_next, by_zero_next};
            looks_up <= is_sum && a[E+2:E+1] == ORDINARY && b[E+2:E+1] == ORDINARY;
            unlike <= a[E] != b[E];
            rounds_up <= op[2] && op[0] && &a[1:0];  // half an odd exponent is a tie, which goes to even
          end
        end

        // Cycle 3: the table. Beyond its reach the smaller operand does not count.
        localparam integer ADDRESS = F > 6 ? F + 4 : F + 3;
        wire [F+4:0] term;
        wire [E:0] base_held;
        wire [1:0] kind_held;
        wire sign_held, by_zero_held, carry;
        wire wanted = looks_up && distance >> ADDRESS == 0;
        wire [ADDRESS:0] address = {unlike, distance[ADDRESS-1:0]};

        if (LOOKUP == 1) begin : g_logic
          sa_lns_table #(.F(F), .ADDRESS(ADDRESS)) zech (
              .clk(clk), .advance(advance), .wanted(wanted), .address(address), .term(term)
          );
        end else begin : g_ram
          sa_lns_table_ram #(.F(F), .ADDRESS(ADDRESS)) zech (
              .clk(clk), .advance(advance), .wanted(wanted), .address(address), .term(term)
          );
        end
        sa_delay #(.WIDTH(E + 6), .DEPTH(LOOKUP)) waiting (
            .clk(clk), .enable(advance),
            .d({base, looks_up && unlike && distance == 0 ? ZERO : kind, sign, by_zero, rounds_up}),
            .q({base_held, kind_held, sign_held, by_zero_held, carry})
        );

        // Cycle 4 adds the term, and cycle 5 packs. Only an ordinary result has an exponent.
        wire [E+1:0] addend = {{(I - 2) {term[F+4]}}, term};
        reg [E+1:0] exponent;
        reg [1:0] kind_late;
        reg sign_late, by_zero_late;
        wire too_large = kind_late == ORDINARY && !exponent[E+1] && exponent[E-:2] != 2'b00;
        wire too_small = kind_late == ORDINARY && exponent[E+1] && exponent[E-:2] != 2'b11;
        wire [1:0] final_kind = too_large ? INFINITE : too_small ? ZERO : kind_late;
        reg [E+2:0] result;
        reg overflow, underflow;

        always @(posedge clk) begin
          if (advance) begin
            exponent <= {base_held[E], base_held} + addend + {{(E + 1) {1'b0}}, carry};
            {kind_late, sign_late, by_zero_late} <= {kind_held, sign_held, by_zero_held};
            result <= {final_kind, sign_late && ^final_kind, exponent[E-1:0] & {E{final_kind == ORDINARY}}};
            {overflow, underflow} <= {too_large || by_zero_late, too_small};
          end
        end
        assign {out_result, out_overflow, out_underflow} = {result, overflow, underflow};
        assign out_invalid = result[E+2:E+1] == NAN;
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
