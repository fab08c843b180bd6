`default_nettype none
// clk = clk_in * (DIVF + 1) / (DIVR + 1) / 2^DIVQ. The portable form passes the clock through.
module sa_pll_ice40 #(
    parameter integer PAD          = 0,  // 1 where clk_in is the PLL's own pin, which may then feed nothing else
    parameter integer DIVR         = 0,
    parameter integer DIVF         = 63,
    parameter integer DIVQ         = 4,
    parameter integer FILTER_RANGE = 1
) (
    input  wire clk_in,
    output wire clk,
    output wire locked
);
`ifdef SHIFTADD_ICE40
  generate
    if (PAD != 0) begin : g_pad
      SB_PLL40_PAD #(
          .FEEDBACK_PATH("SIMPLE"), .DIVR(DIVR[3:0]), .DIVF(DIVF[6:0]), .DIVQ(DIVQ[2:0]), .FILTER_RANGE(FILTER_RANGE[2:0])
      ) pll (
          .PACKAGEPIN(clk_in), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
      );
    end else begin : g_core
      SB_PLL40_CORE #(
          .FEEDBACK_PATH("SIMPLE"), .DIVR(DIVR[3:0]), .DIVF(DIVF[6:0]), .DIVQ(DIVQ[2:0]), .FILTER_RANGE(FILTER_RANGE[2:0])
      ) pll (
          .REFERENCECLK(clk_in), .PLLOUTGLOBAL(clk), .LOCK(locked), .RESETB(1'b1), .BYPASS(1'b0)
      );
    end
  endgenerate
`else
  assign {clk, locked} = {clk_in, 1'b1};
  wire unused = &{PAD[0], DIVR[0], DIVF[0], DIVQ[0], FILTER_RANGE[0]};
`endif
endmodule
`default_nettype wire
