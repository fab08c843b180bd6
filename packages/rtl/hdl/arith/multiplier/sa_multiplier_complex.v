`default_nettype none
// (a + jb)(c + jd), all signed, from four real products, or from three:
//   t = (a - b)d,  re = t + (c - d)a,  im = t + (c + d)b.
// The real part is the lower half of each port. Latency: that of a real product plus 1, or plus 2 with three.
module sa_multiplier_complex #(
    parameter integer VARIANT  = 0,
    parameter integer W        = 16,
    parameter integer PRODUCTS = 4
) (
    input  wire           clk,
    input  wire           enable,
    input  wire [2*W-1:0] x,
    input  wire [2*W-1:0] y,
    output wire [4*W+1:0] product
);
  localparam integer LEFT = PRODUCTS == 3 ? W + 1 : W;

  wire [W-1:0] a, b, c, d;
  wire [PRODUCTS*LEFT-1:0] lefts;
  wire [PRODUCTS*W-1:0] rights;
  reg [2*W:0] re, im;
  assign {b, a, d, c} = {x, y};
  assign product = {im, re};

  genvar i;
  generate
    for (i = 0; i < PRODUCTS; i = i + 1) begin : g_real
      wire [LEFT+W-1:0] part;
      sa_multiplier_parallel #(.VARIANT(VARIANT), .W(LEFT), .WB(W)) unit (
          .clk(clk), .enable(enable), .a(lefts[LEFT*i+:LEFT]), .b(rights[W*i+:W]), .product(part)
      );
    end

    if (PRODUCTS == 3) begin : g_three
      wire [W:0] a_less_b = {a[W-1], a} - {b[W-1], b};
      wire [W:0] c_less_d = {c[W-1], c} - {d[W-1], d};
      wire [W:0] c_plus_d = {c[W-1], c} + {d[W-1], d};
      sa_delay #(.WIDTH(3 * (LEFT + W))) factors (
          .clk(clk), .enable(enable), .d({c_plus_d, c_less_d, a_less_b, b, a, d}), .q({lefts, rights})
      );
      always @(posedge clk) if (enable) {im, re} <= {g_real[0].part + g_real[2].part, g_real[0].part + g_real[1].part};
    end else begin : g_four
      wire [2*W-1:0] ac = g_real[0].part, bd = g_real[1].part, ad = g_real[2].part, bc = g_real[3].part;
      assign {lefts, rights} = {b, a, b, a, c, d, d, c};
      always @(posedge clk) begin
        if (enable) {im, re} <= {{ad[2*W-1], ad} + {bc[2*W-1], bc}, {ac[2*W-1], ac} - {bd[2*W-1], bd}};
      end
    end
  endgenerate
endmodule
`default_nettype wire
