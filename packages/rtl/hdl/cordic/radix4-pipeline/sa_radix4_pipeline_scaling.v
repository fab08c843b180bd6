`default_nettype none
// Gain removal: N/2 - 1 stages of v' = v +/- (v >> shift), steered by a ROM. The gain depends only on which digits
// of the double stages were odd, so those bits travel along as the address. They come one cycle early.
module sa_radix4_pipeline_scaling #(
    parameter integer N            = 16,
    parameter integer WIDTH        = 24,
    parameter integer REDUNDANT = 1
) (
    input  wire                                clk,
    input  wire                                advance,
    input  wire [                     N/4-1:0] odd,
    input  wire [                         1:0] system,
    input  wire [2*(REDUNDANT+1)*WIDTH-1:0] vector_in,
    output wire [2*(REDUNDANT+1)*WIDTH-1:0] vector_out
);
  `include "sa_radix4_pipeline_factors.vh"
  localparam integer BITS = (REDUNDANT + 1) * WIDTH, STAGES = N / 2 - 1, ADDRESS_BITS = N / 4 + 1;

  genvar i, component;
  generate
    for (i = 0; i < STAGES; i = i + 1) begin : g_stage
      localparam [535:0] COLUMN = scaling_column(N, i);
      localparam [(4<<ADDRESS_BITS)-1:0] FACTORS = COLUMN[(4<<ADDRESS_BITS)-1:0];
      wire [ADDRESS_BITS-1:0] address;
      wire linear;
      wire [2*BITS-1:0] stage_in, stage_out;
      reg [3:0] factor;
      always @(posedge clk) if (advance) factor <= linear ? 4'd0 : FACTORS[{address, 2'b00}+:4];

      if (i == 0) begin : g_first
        assign {address, linear, stage_in} = {system[1], odd, system[0], vector_in};
      end else begin : g_later
        assign stage_in = g_stage[i-1].stage_out;
        sa_delay #(.WIDTH(ADDRESS_BITS + 1)) steering (
            .clk(clk), .enable(advance), .d({g_stage[i-1].address, g_stage[i-1].linear}), .q({address, linear})
        );
      end

      for (component = 0; component < 2; component = component + 1) begin : g_component
        sa_radix4_pipeline_row #(.WIDTH(WIDTH), .REDUNDANT(REDUNDANT), .SHIFTS(COLUMN[535:512])) row (
            .clk(clk), .advance(advance), .a(stage_in[BITS*component+:BITS]), .source(stage_in[BITS*component+:BITS]),
            .select(factor[2:0]), .subtract(factor[3]), .sum(stage_out[BITS*component+:BITS])
        );
      end
    end
  endgenerate
  assign vector_out = g_stage[STAGES-1].stage_out;
endmodule
`default_nettype wire
