`default_nettype none
// Back conversion: residues (latency 5), indices (6) or QRNS pairs (7) to binary.
// A pair gives re = (A + B) / 2 and im = (A - B) / 2 j, and the tables of the CRT do those divisions.
module sa_rns_decode #(
    parameter integer CHANNELS = 4,
    parameter integer M1       = 13,
    parameter integer M2       = 17,
    parameter integer M3       = 29,
    parameter integer M4       = 37,
    parameter integer SIGNED   = 1,
    parameter integer INDEXED  = 0,
    parameter integer PARTS    = 1   // 2 for QRNS
) (
    clk, advance, fields, binary
);
  `include "sa_rns_moduli.vh"
  `include "sa_rns_numbers.vh"

  input wire clk;
  input wire advance;
  input wire [PARTS*FIELD_BITS-1:0] fields;
  output wire [PARTS*BINARY_BITS-1:0] binary;

  localparam integer TERM_BITS = BINARY_BITS + 2;
  // Signed results are the residues of X + HALF, less HALF.
  localparam integer HALF = SIGNED != 0 ? PRODUCT / 2 : 0;

  wire [4*PARTS*TERM_BITS-1:0] terms;

  genvar k, part;
  generate
    for (k = 0; k < CHANNELS; k = k + 1) begin : g_channel
      localparam integer M = modulus(k);
      localparam integer N = $clog2(M);
      localparam integer LOW = field_start(k);
      localparam integer OTHERS = PRODUCT / M;
      wire [PARTS*N-1:0] residues;

      if (PARTS == 2) begin : g_complex
        sa_rns_butterfly #(.M(M)) butterfly (
            .clk(clk), .advance(advance), .a(fields[LOW+:N]), .b(fields[FIELD_BITS+LOW+:N]), .both(residues)
        );
      end else if (INDEXED != 0) begin : g_index
        wire [N-1:0] power;
        sa_rns_index_table #(.P(M), .KIND(1)) exponential (.x(fields[LOW+:N]), .result(power));
        sa_delay #(.WIDTH(N)) stage (.clk(clk), .enable(advance), .d(power), .q(residues));
      end else begin : g_residue
        assign residues = fields[LOW+:N];
      end

      for (part = 0; part < PARTS; part = part + 1) begin : g_part
        localparam integer DIVISOR = PARTS == 1 ? 1 : part == 0 ? 2 : 2 * root_of_minus_one(M);
        sa_rns_times #(
            .M(PRODUCT), .COUNT(M), .FACTOR(OTHERS * inverse_mod(OTHERS % M * DIVISOR, M)),
            .OFFSET(k == 0 ? HALF : 0), .BIAS(k == 0 ? -2 * PRODUCT : 0), .WIDTH(TERM_BITS)
        ) weigh (.x(residues[part*N+:N]), .result(terms[(4*part+k)*TERM_BITS+:TERM_BITS]));
      end
    end

    for (part = 0; part < PARTS; part = part + 1) begin : g_part
      for (k = CHANNELS; k < 4; k = k + 1) begin : g_absent
        assign terms[(4*part+k)*TERM_BITS+:TERM_BITS] = 0;
      end
      sa_rns_crt_sum #(.M(PRODUCT), .HALF(HALF)) adder (
          .clk(clk), .advance(advance),
          .terms(terms[4*part*TERM_BITS+:4*TERM_BITS]), .result(binary[part*BINARY_BITS+:BINARY_BITS])
      );
    end
  endgenerate
endmodule
`default_nettype wire
