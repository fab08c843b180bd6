`default_nettype none
// Multiplies a signed value by the FACTORS of sa_cordic_gain.vh: one rounded shift-and-add, and one cycle, for each.
module sa_cordic_scale #(
    parameter integer BITS    = 22,
    parameter integer FINEST  = 19,  // the largest shift, less than BITS
    parameter [127:0] FACTORS = 0
) (
    input  wire            clk,
    input  wire            advance,
    input  wire [BITS-1:0] value,
    output wire [BITS-1:0] scaled
);
  genvar k;
  generate
    for (k = 0; k <= FINEST; k = k + 1) begin : g_shift
      wire [BITS-1:0] product;
      if (k == 0) begin : g_start
        assign product = value;
      end else if (!FACTORS[k]) begin : g_none
        assign product = g_shift[k-1].product;
      end else begin : g_factor
        wire [BITS-1:0] given = g_shift[k-1].product;
        wire [BITS-1:0] term = $signed(given) >>> (k - 1);
        wire [BITS-2:0] sum;
        // The sign cannot change, so it goes round the adder.
        sa_addsub #(.WIDTH(BITS - 1)) adder (
            .a(given[BITS-2:0]), .b(term[BITS-1:1]), .invert(FACTORS[64+k]), .carry(term[0] ^ FACTORS[64+k]), .sum(sum)
        );
        sa_delay #(.WIDTH(BITS)) register (.clk(clk), .enable(advance), .d({given[BITS-1], sum}), .q(product));
      end
    end
  endgenerate
  assign scaled = g_shift[FINEST].product;
endmodule
`default_nettype wire
