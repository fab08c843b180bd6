`default_nettype none
// clk = clk_in * CLKFB_DIV / CLKI_DIV; the VCO runs CLKOP_DIV times faster. The portable form passes the clock through.
module sa_pll_ecp5 #(
    parameter integer CLKI_DIV  = 1,
    parameter integer CLKFB_DIV = 2,
    parameter integer CLKOP_DIV = 12
) (
    input  wire clk_in,
    output wire clk,
    output wire locked
);
`ifdef SHIFTADD_ECP5
  // The loop filter settings are those that ecppll writes for every frequency.
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV(CLKI_DIV), .CLKFB_DIV(CLKFB_DIV), .CLKOP_DIV(CLKOP_DIV), .FEEDBK_PATH("CLKOP"),
      .CLKOP_ENABLE("ENABLED"), .CLKOP_CPHASE(CLKOP_DIV / 2), .CLKOP_FPHASE(0),
      .PLLRST_ENA("DISABLED"), .INTFB_WAKE("DISABLED"), .STDBY_ENABLE("DISABLED"), .DPHASE_SOURCE("DISABLED"),
      .OUTDIVIDER_MUXA("DIVA"), .OUTDIVIDER_MUXB("DIVB"), .OUTDIVIDER_MUXC("DIVC"), .OUTDIVIDER_MUXD("DIVD")
  ) pll (
      .CLKI(clk_in), .CLKOP(clk), .CLKFB(clk), .LOCK(locked),
      .RST(1'b0), .STDBY(1'b0), .ENCLKOP(1'b0), .PLLWAKESYNC(1'b0),
      .PHASESEL0(1'b0), .PHASESEL1(1'b0), .PHASEDIR(1'b1), .PHASESTEP(1'b1), .PHASELOADREG(1'b1)
  );
`else
  assign {clk, locked} = {clk_in, 1'b1};
  wire unused = &{CLKI_DIV[0], CLKFB_DIV[0], CLKOP_DIV[0]};
`endif
endmodule
`default_nettype wire
