`default_nettype none
// Arithmetic modulo M = M1 M2 M3 M4 in short independent channels, with conversion from and to binary.
// After Meyer-Baese, Digital Signal Processing with FPGAs, section 2.2.2, and "Arithmetic Basics", section 3.4.3.
// A binary port has clog2(M) bits. Otherwise a port has a field of clog2(m) bits per channel, the first lowest.
// A field is a residue, or with VARIANT = 2 an index, where m - 1 stands for zero. With VARIANT = 3 a port has two
// halves: the real part below the imaginary, or all A below all B. Results wrap modulo M, without a flag.
// Rate: 1 per cycle. Latency: the sum of the three localparams *_CYCLES.
module sa_rns #(
    parameter integer VARIANT  = 0,  // 0 direct, 1 index multiplier, 2 Zech, 3 QRNS, 4 conversion only
    parameter integer CHANNELS = 4,
    parameter integer M1       = 13,
    parameter integer M2       = 17,
    parameter integer M3       = 29,
    parameter integer M4       = 37,
    parameter integer ENCODE   = 1,  // 1: the operands are binary
    parameter integer DECODE   = 1,  // 1: the result is binary
    parameter integer SIGNED   = 1   // 1: binary values are two's complement, and results lie in [-M/2, M/2)
) (
    clk, rst, in_valid, in_ready, in_op, in_a, in_b, out_valid, out_ready, out_result, out_invalid
);
  `include "sa_rns_moduli.vh"

  localparam integer DIRECT = 0, INDEX = 1, ZECH = 2, QRNS = 3, CONVERT = 4;
  localparam integer PARTS = VARIANT == QRNS ? 2 : 1;
  localparam integer IN_BITS = PARTS * (ENCODE != 0 ? BINARY_BITS : FIELD_BITS);
  localparam integer OUT_BITS = PARTS * (DECODE != 0 ? BINARY_BITS : FIELD_BITS);

  input wire clk;
  input wire rst;
  input wire in_valid;
  output wire in_ready;
  input wire [1:0] in_op;  // 0 a + b, 1 a - b, 2 a b, 3 |a|^2 (QRNS only). Conversion reads only in_a
  input wire [IN_BITS-1:0] in_a;
  input wire [IN_BITS-1:0] in_b;
  output wire out_valid;
  input wire out_ready;
  output wire [OUT_BITS-1:0] out_result;
  output wire out_invalid;  // a field is not below its modulus, or the operation is unknown

  localparam integer ENCODE_CYCLES = ENCODE == 0 ? 0 : VARIANT == QRNS ? 7 : VARIANT == ZECH ? 5 : 4;
  localparam integer CHANNEL_CYCLES = VARIANT == CONVERT ? 0 : VARIANT == INDEX ? 4 : VARIANT == QRNS ? 5 : 7;
  localparam integer DECODE_CYCLES = DECODE == 0 ? 0 : VARIANT == QRNS ? 7 : VARIANT == ZECH ? 6 : 5;
  localparam integer LATENCY = ENCODE_CYCLES + CHANNEL_CYCLES + DECODE_CYCLES;

  function coprime(input integer count);
    integer k, x, y, rest, step;
    begin
      coprime = 1'b1;
      for (k = 0; k < count && k < 4; k = k + 1) begin
        x = modulus(k);
        y = x < 1 ? 1 : PRODUCT / x;
        for (step = 0; step < 16 && y != 0; step = step + 1) begin
          rest = x % y;
          x = y;
          y = rest;
        end
        if (x != 1) coprime = 1'b0;
      end
    end
  endfunction

  // Whether every modulus is a prime, one above a multiple of `spacing`.
  function primes(input integer spacing);
    integer k, m, divisor;
    begin
      primes = 1'b1;
      for (k = 0; k < 4; k = k + 1) begin
        m = modulus(k);
        if ((m - 1) % spacing != 0) primes = 1'b0;
        for (divisor = 2; divisor < 8; divisor = divisor + 1) if (divisor < m && m % divisor == 0) primes = 1'b0;
      end
    end
  endfunction

  generate
    case (1'b1)
      VARIANT < 0 || VARIANT > 4: begin : g_stop VARIANT_must_be_0_to_4 stop (); end
      CHANNELS < 1 || CHANNELS > 4: begin : g_stop CHANNELS_must_be_1_to_4 stop (); end
      M1 < 2 || M1 > 64: begin : g_stop M1_must_be_2_to_64 stop (); end
      M2 < 2 || M2 > 64: begin : g_stop M2_must_be_2_to_64 stop (); end
      M3 < 2 || M3 > 64: begin : g_stop M3_must_be_2_to_64 stop (); end
      M4 < 2 || M4 > 64: begin : g_stop M4_must_be_2_to_64 stop (); end
      ENCODE < 0 || ENCODE > 1: begin : g_stop ENCODE_must_be_0_to_1 stop (); end
      DECODE < 0 || DECODE > 1: begin : g_stop DECODE_must_be_0_to_1 stop (); end
      SIGNED < 0 || SIGNED > 1: begin : g_stop SIGNED_must_be_0_to_1 stop (); end
      PRODUCT == 2: begin : g_stop M1_must_be_3_or_more_for_one_channel stop (); end
      LATENCY == 0: begin : g_stop ENCODE_or_DECODE_must_be_1_when_VARIANT_is_4 stop (); end
      !coprime(CHANNELS): begin : g_stop M1_to_M4_must_be_pairwise_coprime stop (); end
      (VARIANT == INDEX || VARIANT == ZECH) && !primes(1): begin : g_stop M1_to_M4_must_be_primes stop (); end
      VARIANT == QRNS && !primes(4): begin : g_stop M1_to_M4_must_be_primes_of_the_form_4k_plus_1 stop (); end
      default: begin : g_core
        wire advance, bad_field;
        wire [1:0] op;
        wire [PARTS*FIELD_BITS-1:0] fields;
        wire [OUT_BITS-1:0] result;

        sa_pipeline #(.LATENCY(LATENCY)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );
        sa_delay #(.WIDTH(2), .DEPTH(ENCODE_CYCLES)) op_line (.clk(clk), .enable(advance), .d(in_op), .q(op));

        wire reads_b = VARIANT != CONVERT && in_op != 3;
        wire unknown = VARIANT < QRNS && in_op == 3;
        sa_delay #(.DEPTH(LATENCY)) flag (.clk(clk), .enable(advance), .d(unknown || bad_field), .q(out_invalid));
        // The tables hold nothing of use for a bad field, so its result is cleared. An unknown operation multiplies.
        assign out_result = ENCODE == 0 && out_invalid ? {OUT_BITS{1'b0}} : result;

        wire [PARTS*CHANNELS-1:0] a_bad, b_bad;
        assign bad_field = |a_bad || reads_b && |b_bad;

        genvar k, part;
        for (k = 0; k < CHANNELS; k = k + 1) begin : g_channel
          localparam integer M = modulus(k);
          localparam integer N = $clog2(M);
          wire [PARTS*N-1:0] x, y, z;

          for (part = 0; part < PARTS; part = part + 1) begin : g_part
            localparam integer LOW = part * FIELD_BITS + field_start(k);
            assign fields[LOW+:N] = z[part*N+:N];
            if (ENCODE != 0) begin : g_sound
              assign {a_bad[part*CHANNELS+k], b_bad[part*CHANNELS+k]} = 2'b00;
            end else begin : g_checked
              assign {x[part*N+:N], y[part*N+:N]} = {in_a[LOW+:N], in_b[LOW+:N]};
              sa_at_least #(.WIDTH(N), .LIMIT(M)) check_a (.value(in_a[LOW+:N]), .reached(a_bad[part*CHANNELS+k]));
              sa_at_least #(.WIDTH(N), .LIMIT(M)) check_b (.value(in_b[LOW+:N]), .reached(b_bad[part*CHANNELS+k]));
            end
          end

          if (ENCODE != 0) begin : g_encode
            sa_rns_encode #(.M(M), .W(BINARY_BITS), .SIGNED(SIGNED), .INDEXED(VARIANT == ZECH ? 1 : 0), .PARTS(PARTS))
                from_a (.clk(clk), .advance(advance), .binary(in_a), .fields(x)),
                from_b (.clk(clk), .advance(advance), .binary(in_b), .fields(y));
          end

          if (VARIANT == DIRECT) begin : g_direct
            sa_rns_direct #(.M(M)) channel (.clk(clk), .advance(advance), .op(op), .a(x), .b(y), .result(z));
          end else if (VARIANT == INDEX) begin : g_index
            sa_rns_index #(.P(M)) channel (.clk(clk), .advance(advance), .op(op), .a(x), .b(y), .result(z));
          end else if (VARIANT == ZECH) begin : g_zech
            sa_rns_zech #(.P(M)) channel (.clk(clk), .advance(advance), .op(op), .a(x), .b(y), .result(z));
          end else if (VARIANT == QRNS) begin : g_qrns
            sa_rns_qrns #(.P(M)) channel (.clk(clk), .advance(advance), .op(op), .a(x), .b(y), .result(z));
          end else begin : g_through
            wire unused = &{op, y};
            assign z = x;
          end
        end

        if (DECODE != 0) begin : g_decode
          sa_rns_decode #(
              .CHANNELS(CHANNELS), .M1(M1), .M2(M2), .M3(M3), .M4(M4),
              .SIGNED(SIGNED), .INDEXED(VARIANT == ZECH ? 1 : 0), .PARTS(PARTS)
          ) to_binary (.clk(clk), .advance(advance), .fields(fields), .binary(result));
        end else begin : g_fields
          assign result = fields;
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
